package dev.entier.core.business;

import dev.entier.core.program.Definition;
import dev.entier.core.program.Node;
import dev.entier.core.program.Outputs;
import dev.entier.core.program.Program;
import dev.entier.core.program.Site;
import dev.entier.core.resolve.Lowering;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.value.NullValue;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Lowers the formulas of a set that some results need to one program, in which each runs when it is first needed. */
public final class SetResolver implements SetWalk.Visitor {
    private final SetSource set;
    private final Lowering lowering;
    private final BusinessResolver resolver;
    private final SetWalk walk;
    private final @Nullable BiConsumer<String, EntierException> errors;
    /** How many of the shared temporaries may be in use while each member runs. */
    private final IdentityHashMap<SetSource.Member, Integer> temporaries = new IdentityHashMap<>();

    /** Takes what hears of each member's error, or null if the first is to be thrown. */
    public SetResolver(SetSource set, Lowering lowering, @Nullable BiConsumer<String, EntierException> errors) {
        this.set = set;
        this.lowering = lowering;
        this.resolver = new BusinessResolver(lowering);
        this.walk = new SetWalk(set, lowering, this);
        this.errors = errors;
    }

    /** Returns the program of one formula. */
    public Program one(String name) {
        Node result = results(List.of(name)).get(0);
        return resolver.program(whole(set.source(name)), result, null);
    }

    /**
     * Returns the program that gathers some results after a null, or with null all of them. That checks the functions
     * too.
     */
    public Program gathering(@Nullable List<String> only) {
        List<String> names = only == null ? set.names() : only;
        List<Node> values = new ArrayList<>(List.of(new Node.Constant(NullValue.NULL)));
        values.addAll(results(names));
        if (only == null) {
            set.members().forEach(walk::from);
        }
        return resolver.program(whole(""), new Node.Apply(new Site(Outputs.GATHER, whole("")), values), names);
    }

    private List<Node> results(List<String> names) {
        List<Node> results = new ArrayList<>();
        for (String name : names) {
            Place place = whole(set.source(name));
            walk.from(Objects.requireNonNull(set.formula(name)));
            Definition formula = resolver.formula(name);
            if (formula != null) {
                results.add(BusinessResolver.finished(new Node.Need(formula, place), place));
            }
        }
        return results;
    }

    private static Place whole(String source) {
        return new Place(source, 0, source.length());
    }

    /** Has the inputs numbered in the order in which they are first mentioned, and not in that of their formulas. */
    @Override
    public void mentioned(Formula mention) {
        if (mention instanceof Formula.Name name) {
            lowering.scope().variable(name.name(), name.place(), null);
        }
    }

    @Override
    public void finished(SetSource.Member member, Formula parsed, Bindings bindings) {
        int reserved = 0;
        for (Formula mention : bindings.free()) {
            reserved = Math.max(reserved, temporaries.getOrDefault(walk.member(mention, member), 0));
        }

        temporaries.put(member, lowering.scope().sharingTemporaries(reserved, () -> {
            if (parsed instanceof Formula.Function function) {
                resolver.define(function, true);
            } else {
                resolver.define(member.name(), parsed);
            }
        }));
    }

    @Override
    public void failed(SetSource.Member member, EntierException error) {
        if (errors == null) {
            SetWalk.Visitor.super.failed(member, error);
        } else {
            errors.accept(member.key(), error);
        }
    }
}
