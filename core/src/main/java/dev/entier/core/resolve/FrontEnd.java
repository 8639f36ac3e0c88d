package dev.entier.core.resolve;

import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.core.program.Settings;
import dev.entier.core.syntax.Parse;
import dev.entier.core.syntax.Syntax;
import dev.entier.runtime.Place;
import dev.entier.runtime.value.Context;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns source into a program: parses it, resolves it, and cuts it into parts. */
public final class FrontEnd {
    /** Deeper source is read on a thread of its own, so that the caller's stack need not be large. */
    private static final int CALLERS_NESTING = 24;

    /** Several times what the parser or the resolver uses for a bracket with every precedence inside it. */
    private static final long STACK_BYTES_A_LEVEL = 16 << 10;

    private final String source;
    private final Settings settings;
    private final @Nullable Set<String> parameters;
    private final boolean script;
    private final Consumer<Syntax> observer;

    private FrontEnd(
            String source,
            Settings settings,
            @Nullable List<String> parameters,
            boolean script,
            Consumer<Syntax> observer) {
        this.source = source;
        this.settings = settings;
        this.parameters = parameters == null ? null : new LinkedHashSet<>(parameters);
        this.script = script;
        this.observer = observer;
    }

    /** Reads an expression, which may use no variables but its parameters if it declares any. */
    public static Program expression(String source, Settings settings, @Nullable List<String> parameters) {
        return new FrontEnd(source, settings, parameters, false, syntax -> {}).read();
    }

    public static Program script(String source, Settings settings) {
        return new FrontEnd(source, settings, null, true, syntax -> {}).read();
    }

    /** Reads an expression or a script only to report each warning, and throws its first error. */
    public static void check(String source, Settings settings, boolean script, BiConsumer<String, Place> warnings) {
        new FrontEnd(source, settings, null, script, new Warnings(settings.dialect(), warnings)::inspect).read();
    }

    private Program read() {
        try {
            return read(CALLERS_NESTING);
        } catch (Parse.TooDeep e) {
            FutureTask<Program> task = new FutureTask<>(() -> read(Integer.MAX_VALUE));
            long levels = Math.min(settings.limits().maxNesting(), source.length()) + 64L;
            Thread reader = new Thread(null, task, "entier-parser", levels * STACK_BYTES_A_LEVEL, false);
            reader.setDaemon(true);
            reader.start();
            return await(task);
        }
    }

    private Program read(int stackRoom) {
        Context context = new Context(settings.dialect(), settings.limits());
        Scope scope = new Scope(settings, parameters);
        Parse parse = new Parse(source, context, scope::isDeclared, stackRoom);
        Syntax syntax = script ? parse.script() : parse.expression();
        Resolver resolver = new Resolver(settings, context, scope, observer);
        Node tree = resolver.resolve(syntax);
        boolean whole = !script && !scope.needsFrame() && tree.weight() <= Program.WHOLE_WEIGHT;
        List<Node> parts = Flattener.parts(tree, scope, syntax.place());
        return new Program(source, settings, scope.slots(), parts, whole ? tree : null, resolver.called());
    }

    /** The time limit bounds this wait, so an interrupt is kept for the caller to see. */
    private static Program await(FutureTask<Program> task) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
