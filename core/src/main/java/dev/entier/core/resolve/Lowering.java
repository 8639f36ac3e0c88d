package dev.entier.core.resolve;

import dev.entier.core.program.Mark;
import dev.entier.core.program.Node;
import dev.entier.core.program.Settings;
import dev.entier.core.program.Site;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One reading of a source: what a front end is given, and what it leaves besides the tree. */
public final class Lowering {
    private final Settings settings;
    private final Context context;
    private final Scope scope;
    private final Nesting nesting;
    private final boolean tracing;
    private final Set<String> called = new LinkedHashSet<>();

    public Lowering(Settings settings, @Nullable Set<String> parameters, int stackRoom, boolean tracing) {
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

    public static void checkArity(Operation operation, String name, int count, Place place) {
        try {
            operation.arity().check(name, count);
        } catch (EntierException e) {
            throw e.at(place);
        }
    }

    public boolean isTracing() {
        return tracing;
    }
}
