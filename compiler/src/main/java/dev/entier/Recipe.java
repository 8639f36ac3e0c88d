package dev.entier;

import dev.entier.core.FrontEnd;
import dev.entier.core.business.Outline;
import dev.entier.core.business.SetResolver;
import dev.entier.core.business.SetSource;
import dev.entier.core.program.Program;
import dev.entier.core.program.Schedule;
import dev.entier.run.Runner;
import dev.entier.runtime.value.StoredFormat;
import dev.entier.trace.Tracer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a handle is compiled from, and can be again. All that is not transient is plain data, so a copy that is made
 * field by field, as Kryo makes one, arrives whole.
 */
abstract class Recipe implements Supplier<Program> {
    /** Threads may race on this, and on what a subclass makes again. */
    private transient @Nullable Engine engine;

    private StoredEngine stored;

    private Recipe(Engine engine, StoredEngine stored) {
        this.engine = engine;
        this.stored = stored;
    }

    final Engine engine() {
        Engine known = engine;
        if (known == null) {
            known = stored.open();
            engine = known;
        }
        return known;
    }

    final StoredEngine stored() {
        return stored;
    }

    /** Reads the program for a new handle, and notes the user's functions that must travel with it. */
    final Program first() {
        Program program = get();
        if (stored.functions.length == 0) {
            stored = stored.calling(program.functions(), engine().functions);
        }
        return program;
    }

    Runner runner(Program program) {
        return Runner.of(program, this, parameters(), engine().backend);
    }

    abstract String source();

    @Nullable
    List<String> parameters() {
        return null;
    }

    /** Reads the source again with marks, so that ordinary evaluation pays nothing for tracing. */
    abstract Program marked();

    abstract Outline outline();

    abstract Object serialForm();

    final Trace trace(Map<String, ?> variables) {
        Tracer.Outcome outcome = Tracer.run(marked(), parameters(), variables);
        return new Trace(outcome.root(), outcome.error());
    }

    /** An expression or a script that stands alone. */
    static final class OfSource extends Recipe {
        private final String source;
        private final boolean script;
        private final String @Nullable [] parameters;

        OfSource(Engine engine, String source, boolean script, String @Nullable [] parameters) {
            super(engine, engine.stored);
            this.source = source;
            this.script = script;
            this.parameters = parameters;
        }

        private FrontEnd frontEnd() {
            return new FrontEnd(source, engine().settings, script).declaring(parameters());
        }

        @Override
        public Program get() {
            return frontEnd().read();
        }

        @Override
        String source() {
            return source;
        }

        @Override
        @Nullable
        List<String> parameters() {
            return parameters == null ? null : List.of(parameters);
        }

        @Override
        Program marked() {
            return frontEnd().tracing().read();
        }

        @Override
        Outline outline() {
            engine().requireBusiness("paths and functions");
            return frontEnd().work(lowering -> Outline.of(source, script, lowering));
        }

        @Override
        Object serialForm() {
            return StoredHandle.of(stored(), source, script, parameters);
        }
    }

    /** Some results of a set, or one of them as an expression. */
    static final class OfSet extends Recipe {
        private final String[] entries;
        /** Null for all. */
        private final String @Nullable [] results;

        private final boolean single;
        private transient @Nullable SetSource set;

        OfSet(Engine engine, Map<String, String> formulas) {
            super(engine, engine.stored);
            engine.requireBusiness("formula sets");
            this.set = new SetSource(formulas, engine.settings.limits());
            this.entries = set.entries();
            this.results = null;
            this.single = false;
        }

        private OfSet(OfSet whole, @Nullable List<String> results, boolean single) {
            super(whole.engine(), single ? whole.engine().stored : whole.stored());
            this.set = whole.set();
            this.entries = whole.entries;
            this.results = results == null ? null : results.toArray(new String[0]);
            this.single = single;
        }

        OfSet select(@Nullable List<String> names, boolean asExpression) {
            return new OfSet(this, names, asExpression);
        }

        static Map<String, String> asMap(String[] entries) {
            Map<String, String> formulas = new LinkedHashMap<>();
            for (int i = 0; i < entries.length; i += 2) {
                formulas.put(entries[i], entries[i + 1]);
            }
            return formulas;
        }

        private SetSource set() {
            SetSource known = set;
            if (known == null) {
                known = new SetSource(asMap(entries), engine().settings.limits());
                set = known;
            }
            return known;
        }

        private List<String> names() {
            return results == null ? set().names() : List.of(results);
        }

        /** Returns the program in which each formula runs when it is first needed. */
        private Program lazy(FrontEnd frontEnd) {
            return frontEnd.work(lowering -> {
                SetResolver resolver = new SetResolver(set(), lowering, null);
                return single ? resolver.one(names().get(0)) : resolver.gathering(results == null ? null : names());
            });
        }

        @Override
        public Program get() {
            return lazy(new FrontEnd(engine().settings));
        }

        @Override
        Runner runner(Program lazy) {
            return Runner.of(Schedule.of(lazy), () -> Schedule.of(get()), null, engine().backend);
        }

        @Override
        String source() {
            return set().source(names().get(0));
        }

        @Override
        Program marked() {
            return lazy(new FrontEnd(engine().settings).tracing());
        }

        @Override
        Outline outline() {
            return new FrontEnd(engine().settings).work(lowering -> Outline.of(set(), names(), lowering));
        }

        @Override
        Object serialForm() {
            return new StoredSet(StoredFormat.CURRENT, stored(), entries, results, single);
        }
    }
}
