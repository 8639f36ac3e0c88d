package dev.entier.core.resolve;

import dev.entier.core.program.Mark;
import dev.entier.core.program.Node;
import dev.entier.core.program.Settings;
import dev.entier.core.program.Site;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.LimitException;
import dev.entier.runtime.Place;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One reading of a source: what a front end is given, and what it leaves besides the tree. */
public final class Lowering {
    private final Settings settings;
    private final Context context;
    private final Scope scope;
    private final Nesting nesting;
    private final boolean tracing;
    private final @Nullable BiConsumer<String, Place> warnings;
    private final Set<String> called = new LinkedHashSet<>();
    private final Map<String, String> spellings = new HashMap<>();

    public Lowering(
            Settings settings,
            @Nullable Set<String> parameters,
            int stackRoom,
            boolean tracing,
            @Nullable BiConsumer<String, Place> warnings) {
        this.warnings = warnings;
        this.settings = settings;
        this.context = settings.newContext();
        this.scope = new Scope(settings, parameters);
        this.nesting = new Nesting(settings.limits(), stackRoom);
        this.tracing = tracing;
    }

    public Settings settings() {
        return settings;
    }

    public Context context() {
        return context;
    }

    public Scope scope() {
        return scope;
    }

    public Nesting nesting() {
        return nesting;
    }

    /** Returns the names of the functions that have been looked up. */
    public Set<String> called() {
        return called;
    }

    /** Returns the function of exactly this name, or null. */
    public @Nullable Operation function(String name) {
        Operation function = settings.functions().get(name);
        if (function != null) {
            called.add(name);
        }
        return function;
    }

    /** Does the same for a name in any case. Exactly its own wins, and then the first in the alphabet. */
    public @Nullable Operation functionInAnyCase(String name) {
        return function(
                settings.functions().containsKey(name)
                        ? name
                        : spellings.computeIfAbsent(
                                name,
                                key -> settings.functions().keySet().stream()
                                        .filter(name::equalsIgnoreCase)
                                        .min(Comparator.naturalOrder())
                                        .orElse(name)));
    }

    /** Throws if a source is longer than the limit. */
    public void checkLength(String source) {
        if (source.length() > settings.limits().maxSourceLength()) {
            throw new LimitException(LimitException.Limit.SOURCE_LENGTH, settings.limits());
        }
    }

    /** Returns a node as it is, or with its place in the source if the program is for a trace. */
    public Node mark(Node node, Place place) {
        return mark(node, place, Mark.Role.OPERAND);
    }

    public Node mark(Node node, Place place, Mark.Role role) {
        if (!tracing) {
            return node;
        }
        Operation.Result result =
                node instanceof Node.Apply apply ? apply.site().operation().result() : Operation.Result.ANY;
        return new Node.Apply(new Site(new Mark(result, role), place), List.of(node));
    }

    public static void checkArity(Arity arity, String name, int count, Place place) {
        try {
            arity.check(name, count);
        } catch (EntierException e) {
            throw e.at(place);
        }
    }

    /** Reports what is legal but usually a mistake, if anything listens. */
    public void warn(String message, Place place) {
        if (warnings != null) {
            warnings.accept(message, place);
        }
    }

    public boolean isTracing() {
        return tracing;
    }
}
