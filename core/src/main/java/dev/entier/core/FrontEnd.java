package dev.entier.core;

import dev.entier.core.business.BusinessResolver;
import dev.entier.core.program.DeepStack;
import dev.entier.core.program.Mark;
import dev.entier.core.program.Node;
import dev.entier.core.program.Outputs;
import dev.entier.core.program.Program;
import dev.entier.core.program.Settings;
import dev.entier.core.program.Site;
import dev.entier.core.resolve.Flattener;
import dev.entier.core.resolve.Lowering;
import dev.entier.core.resolve.Nesting;
import dev.entier.core.resolve.Scope;
import dev.entier.core.tcl.Parse;
import dev.entier.runtime.Place;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns source into a program: has its language parse and resolve it, and cuts the tree into parts. */
public final class FrontEnd {
    /** Deeper source is read on a thread of its own, so that the caller's stack need not be large. */
    private static final int CALLERS_NESTING = 12;

    /** Several times what a parser or a resolver uses for a bracket with every precedence inside it. */
    private static final long STACK_BYTES_A_LEVEL = 32 << 10;

    /** Showing a warning takes a pass over the source. */
    private static final int MOST_WARNINGS = 100;

    private final String source;
    private final Settings settings;
    private final boolean script;
    private @Nullable Set<String> parameters;
    private @Nullable BiConsumer<String, Place> warnings;
    private boolean tracing;
    private int warned;

    /** Prepares to read an expression or a script. */
    public FrontEnd(String source, Settings settings, boolean script) {
        this.source = source;
        this.settings = settings;
        this.script = script;
    }

    /** Prepares to read the formulas of a set. */
    public FrontEnd(Settings settings) {
        this("", settings, false);
    }

    /** Allows no variables but these, unless they are null. */
    public FrontEnd declaring(@Nullable List<String> names) {
        parameters = names == null ? null : new LinkedHashSet<>(names);
        return this;
    }

    /** Has what is legal but usually a mistake reported. */
    public FrontEnd warning(BiConsumer<String, Place> report) {
        warnings = (message, place) -> {
            if (++warned <= MOST_WARNINGS) {
                report.accept(message, place);
            }
        };
        return this;
    }

    /** Has each part of the source {@linkplain Mark marked}. */
    public FrontEnd tracing() {
        tracing = true;
        return this;
    }

    /** Returns the program, or throws the first error. */
    public Program read() {
        return work(lowering -> switch (settings.language()) {
            case TCL -> cut(Parse.lower(source, script, lowering, warnings), lowering);
            case BUSINESS -> BusinessResolver.lower(source, script, lowering);
        });
    }

    /** Does work that reads the source, or the sources of a set, with a stack that is deep enough. */
    public <T> T work(Function<Lowering, T> work) {
        Function<Integer, T> attempt = stackRoom -> {
            Lowering lowering = new Lowering(settings, parameters, stackRoom, tracing, warnings);
            lowering.checkLength(source);
            return work.apply(lowering);
        };
        try {
            return attempt.apply(CALLERS_NESTING);
        } catch (Nesting.TooDeep e) {
            long levels = Math.min(
                            settings.limits().maxNesting(),
                            source.isEmpty() ? settings.limits().maxSourceLength() : source.length())
                    + 64L;
            return DeepStack.call(levels * STACK_BYTES_A_LEVEL, () -> attempt.apply(Integer.MAX_VALUE));
        }
    }

    private Program cut(Node lowered, Lowering lowering) {
        Scope scope = lowering.scope();
        Place all = new Place(source, 0, source.length());
        Node gathered = script && !tracing && !scope.needsFrame() ? gather(lowered, scope, all) : null;
        boolean gathers = gathered != null && gathered.weight() <= Program.PART_WEIGHT;
        Node tree = gathered != null && gathers ? gathered : lowered;
        boolean whole = (!script || gathers) && !scope.needsFrame() && tree.weight() <= Program.WHOLE_WEIGHT;
        List<Node> parts = Flattener.parts(tree, scope, all);
        return new Program(
                source,
                settings,
                scope.slots(),
                parts,
                whole ? tree : null,
                gathers ? scope.targets() : null,
                lowering.called(),
                List.of(),
                null);
    }

    private static Node gather(Node script, Scope scope, Place place) {
        List<Node> values = new ArrayList<>(List.of(script));
        scope.targets().forEach(name -> values.add(scope.variable(name, place, null)));
        return new Node.Apply(new Site(Outputs.GATHER, place), values);
    }
}
