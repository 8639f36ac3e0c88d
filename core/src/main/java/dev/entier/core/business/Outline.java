package dev.entier.core.business;

import dev.entier.core.program.DeepStack;
import dev.entier.core.resolve.Lowering;
import dev.entier.runtime.operation.Operation;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * What a formula may read and call, each in the order of its first use.
 *
 * @param functions the engine's, in its own spelling
 */
public record Outline(List<String> paths, List<String> functions) {
    public static Outline of(String source, boolean script, Lowering lowering) {
        Formula.Block parsed = new Parser(source, lowering).source(script);
        Bindings bindings = new Bindings(parsed);
        Reads reads = new Reads(lowering, bindings::binder, null);
        reads.follow(parsed);
        if (script) {
            parsed.steps().forEach(reads::use);
        }
        return of(reads, bindings.free(), lowering);
    }

    /** Does the same for some results of a set. */
    public static Outline of(SetSource set, List<String> results, Lowering lowering) {
        IdentityHashMap<Formula, Formula> binders = new IdentityHashMap<>();
        IdentityHashMap<SetSource.Member, Formula> members = new IdentityHashMap<>();
        List<Formula> mentions = new ArrayList<>();
        Reads reads = new Reads(lowering, binders::get, null);
        SetWalk walk = new SetWalk(set, lowering, new SetWalk.Visitor() {
            @Override
            public void mentioned(Formula mention) {
                mentions.add(mention);
            }

            @Override
            public void finished(SetSource.Member member, Formula parsed, Bindings bindings) {
                binders.putAll(bindings.binders());
                bindings.free().forEach(mention -> binders.put(mention, members.get(set.meaning(mention))));
                members.put(member, parsed);
            }
        });
        for (String name : results) {
            walk.from(Objects.requireNonNull(set.formula(name)));
        }
        DeepStack.over(members.size() * 4L, () -> {
            results.forEach(name -> reads.follow(Objects.requireNonNull(members.get(set.formula(name)))));
            return reads;
        });
        return of(reads, mentions, lowering);
    }

    private static Outline of(Reads reads, List<Formula> mentions, Lowering lowering) {
        Set<String> functions = new LinkedHashSet<>();

        for (Formula mention : mentions) {

            Operation function = mention instanceof Formula.Call call ? lowering.functionInAnyCase(call.name()) : null;
            if (function != null) {
                functions.add(function.label());
            }
        }
        return new Outline(reads.paths().stream().map(Alias::spell).toList(), List.copyOf(functions));
    }
}
