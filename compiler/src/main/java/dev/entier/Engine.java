package dev.entier;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.entier.check.VariableTypes;
import dev.entier.core.FrontEnd;
import dev.entier.core.business.Renamer;
import dev.entier.core.program.Language;
import dev.entier.core.program.Settings;
import dev.entier.host.Constants;
import dev.entier.host.Contract;
import dev.entier.host.HostFunction;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.Adapter;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Compiles formulas.
 *
 * <pre>{@code
 * Expression fee = Engine.create().compile("amount * rate / scale");
 * fee.evaluate(4_000_000_001L, 6_000_000_000L, 3); // 8000000002000000000
 * }</pre>
 *
 * <p>An engine is immutable and safe to share between threads. Every failure that a formula or its values can cause is
 * an {@link EntierException}.
 */
public final class Engine {
    /** The cache holds about a thousand short formulas, and fewer long ones. */
    private static final int CACHED_CHARACTERS = 1 << 20;

    private static final int LEAST_WEIGHT = 1 << 10;

    final Settings settings;
    final Backend backend;

    /** The functions that the user added, by name. */
    final Map<String, UserFunction> functions;

    final StoredEngine stored;

    private volatile @Nullable Cache<String, Expression> cache;

    Engine(Settings settings, Backend backend, Map<String, UserFunction> functions) {
        this.settings = settings;
        this.backend = backend;
        this.functions = functions;
        this.stored = StoredEngine.of(settings, backend);
    }

    /** Returns an engine for the standard dialect, under the default limits. */
    public static Engine create() {
        return builder().build();
    }

    /** Returns a builder that starts with the settings of {@link #create}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Compiles an expression. Its variables are those that it uses, in order of first use. */
    public Expression compile(String source) {
        return Expression.of(new Recipe.OfSource(this, source, false, null));
    }

    /** Compiles an expression whose variables are these, in this order. Using any other is an error. */
    public Expression compile(String source, String... parameters) {
        List<String> declared = List.of(parameters);
        Set<String> seen = new HashSet<>();
        for (String name : declared) {
            if (name.isEmpty() || !seen.add(name)) {
                String trouble = name.isEmpty() ? " has no name" : " is declared twice";
                throw Errors.of("parameter " + Errors.quote(name) + trouble, "ENTIER", "PARAMETER");
            }
        }
        return Expression.of(new Recipe.OfSource(this, source, false, declared.toArray(new String[0])));
    }

    /** Compiles a sequence of commands. */
    public Script compileScript(String source) {
        return new Script(new Recipe.OfSource(this, source, true, null));
    }

    /**
     * Compiles formulas that read each other by name, in any order, in the business dialect. A key such as
     * {@code "tax(income)"} defines a function for all of them. Together they may be four times as long as one source.
     */
    public FormulaSet compileSet(Map<String, String> formulas) {
        return new FormulaSet(new Recipe.OfSet(this, formulas));
    }

    /**
     * Returns a source of the business dialect with a variable or a path renamed, each written as {@link
     * Expression#paths} writes them. Layout, comments, texts and local names stay. It is an error if the new name is in
     * use, if a local name would capture it, or if there is no telling whether some key is the old one.
     */
    public String rename(String source, String from, String to) {
        requireBusiness("renaming");
        return new FrontEnd(source, settings, true).work(lowering -> Renamer.rename(source, from, to, lowering));
    }

    void requireBusiness(String feature) {
        if (settings.language() != Language.BUSINESS) {
            throw Errors.of(
                    "only the business dialect has " + feature + ": build the engine with Dialect.BUSINESS",
                    "ENTIER",
                    "DIALECT");
        }
    }

    /** Evaluates an expression that has no variables. The compiled form is kept in a bounded cache. */
    public Value evaluate(String source) {
        return evaluate(source, Map.of());
    }

    /** Evaluates an expression. The compiled form is kept in a bounded cache. */
    public Value evaluate(String source, Map<String, ?> variables) {
        Cache<String, Expression> known = cache;
        if (known == null) {
            known = CacheBuilder.newBuilder()
                    .maximumWeight(CACHED_CHARACTERS)
                    .weigher((String text, Expression compiled) ->
                            Math.max(LEAST_WEIGHT, 4 * Math.min(text.length(), CACHED_CHARACTERS)))
                    .softValues()
                    .build();
            cache = known;
        }
        Expression expression = known.getIfPresent(source);
        if (expression == null) {
            expression = compile(source);
            known.put(source, expression);
        }
        return expression.evaluate(variables);
    }

    /**
     * Returns an expression's errors and warnings, in the order of the source. Nothing of the host's is called. In the
     * business dialect that includes each part that must fail whatever the variables are, such as a bad pattern.
     */
    public List<Diagnostic> check(String source) {
        return new Diagnosis(settings, VariableTypes.UNKNOWN).ofSource(source, false, Object.class);
    }

    /**
     * Does what {@link #check(String)} does for variables that are the properties of a record or a bean, as in {@link
     * Expression#on}. It also reports each property that the declared types lack, and in the business dialect each
     * operation that must fail for them.
     */
    public List<Diagnostic> check(String source, Class<?> type) {
        return new Diagnosis(settings, VariableTypes.of(type)).ofSource(source, false, Object.class);
    }

    /**
     * Does what {@link #check(String, Class)} does in the business dialect, and reports a result that cannot be of a
     * Java type.
     */
    public List<Diagnostic> check(String source, Class<?> type, Class<?> result) {
        return check(source, VariableTypes.of(type), result);
    }

    /**
     * Does what {@link #check(String, Class, Class)} does for a host that passes a map, given the class of each
     * variable.
     */
    public List<Diagnostic> check(String source, Map<String, ? extends Class<?>> variables, Class<?> result) {
        return check(source, VariableTypes.of(variables), result);
    }

    private List<Diagnostic> check(String source, VariableTypes variables, Class<?> result) {
        requireBusiness("a check of a result's type");
        return new Diagnosis(settings, variables).ofSource(source, false, Objects.requireNonNull(result));
    }

    /** Does for a script what {@link #check(String)} does for an expression. */
    public List<Diagnostic> checkScript(String source) {
        return new Diagnosis(settings, VariableTypes.UNKNOWN).ofSource(source, true, Object.class);
    }

    /**
     * Does for every formula of a set what {@link #check(String)} does. Each {@link Diagnostic#formula says} whose it
     * is.
     */
    public List<Diagnostic> checkSet(Map<String, String> formulas) {
        return checkSet(formulas, VariableTypes.UNKNOWN);
    }

    /** Does for every formula of a set what {@link #check(String, Class)} does. */
    public List<Diagnostic> checkSet(Map<String, String> formulas, Class<?> type) {
        return checkSet(formulas, VariableTypes.of(type));
    }

    /** Does the same given the class of each variable. */
    public List<Diagnostic> checkSet(Map<String, String> formulas, Map<String, ? extends Class<?>> variables) {
        return checkSet(formulas, VariableTypes.of(variables));
    }

    private List<Diagnostic> checkSet(Map<String, String> formulas, VariableTypes variables) {
        requireBusiness("formula sets");
        return new Diagnosis(settings, variables).ofSet(formulas);
    }

    /** Returns the names of the functions that formulas may call, in alphabetical order. */
    public List<String> functionNames() {
        return List.copyOf(new TreeSet<>(settings.functions().keySet()));
    }

    /** Collects the settings of an engine. A builder is for one thread. */
    public static final class Builder {
        private static final Pattern FUNCTION_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

        private final Map<String, Object> constants = new LinkedHashMap<>();
        private final Map<String, UserFunction> functions = new HashMap<>();
        private final Map<Class<?>, Adapter> adapters = new LinkedHashMap<>();
        private Dialect dialect = Dialect.STANDARD;
        private Backend backend = Backend.TIERED;
        private Limits limits = Limits.DEFAULT;

        private Builder() {}

        /** Sets the dialect, which is {@link Dialect#STANDARD} at first. */
        public Builder dialect(Dialect dialect) {
            this.dialect = Objects.requireNonNull(dialect);
            return this;
        }

        /** Sets the back end, which is {@link Backend#TIERED} at first. */
        public Builder backend(Backend backend) {
            this.backend = Objects.requireNonNull(backend);
            return this;
        }

        /** Sets the limits, which are {@link Limits#DEFAULT} at first. */
        public Builder limits(Limits limits) {
            this.limits = Objects.requireNonNull(limits);
            return this;
        }

        /**
         * Names a value of any type that a variable may have. {@link #build} copies it. A constant hides a variable of
         * the same name, but not a declared parameter.
         */
        public Builder constant(String name, Object value) {
            constants.put(Objects.requireNonNull(name), value);
            return this;
        }

        /** Adds a function, or replaces the one of that name. No operator changes with it. */
        public Builder function(String name, UserFunction function) {
            if (!FUNCTION_NAME.matcher(name).matches()) {
                throw new IllegalArgumentException("a function's name must be a word, not \"" + name + "\"");
            }
            functions.put(name, Objects.requireNonNull(function));
            return this;
        }

        /**
         * Has the objects of a class, and of its subclasses, read as whatever a function gives for them. That comes
         * before every other rule, and the adapter of a subclass before that of its supertype. The function may be
         * called more than once for an object, so it should have no effects. Only the business dialect has adapters, 64
         * at most.
         */
        @SuppressWarnings("unchecked") // The function is only given instances of the class.
        public <T> Builder adapter(Class<T> type, Function<? super T, ?> function) {
            Class<?> boxed = MethodType.methodType(type).wrap().returnType();
            if (adapters.size() == Long.SIZE && !adapters.containsKey(boxed)) {
                throw new IllegalArgumentException("an engine has at most " + Long.SIZE + " adapters");
            }
            adapters.put(boxed, new Adapter(boxed, (Function<Object, ?>) Objects.requireNonNull(function)));
            return this;
        }

        /** Returns an engine with these settings. */
        public Engine build() {
            Map<String, Operation> table = Language.functions(dialect);
            if (Language.of(dialect) == Language.BUSINESS) {
                table.keySet().removeIf(builtIn -> functions.keySet().stream().anyMatch(builtIn::equalsIgnoreCase));
            } else if (!adapters.isEmpty()) {
                throw new IllegalArgumentException("only the business dialect has adapters");
            } else {
                functions
                        .values()
                        .forEach(function -> Contract.of(function.type).checkForTcl());
            }
            functions.forEach(
                    (name, f) -> table.put(name, HostFunction.of(name, f.type, f.implementation, f.listed, f.pure)));
            HostReader reader = reader(table.values());
            Context context = new Context(dialect, limits);
            context.setReader(reader);
            return new Engine(
                    new Settings(dialect, limits, table, Constants.copy(constants, context), reader),
                    backend,
                    Map.copyOf(functions));
        }

        private HostReader reader(Collection<Operation> table) {
            List<Adapter> ordered = new ArrayList<>();
            for (Adapter adapter : adapters.values()) {
                int at = 0;
                while (at < ordered.size() && !ordered.get(at).type().isAssignableFrom(adapter.type())) {
                    at++;
                }
                ordered.add(at, adapter);
            }
            Set<Class<?>> wanted = new LinkedHashSet<>();
            for (Operation function : table) {
                if (function instanceof HostFunction host && host.parameters() != null) {
                    host.parameters()
                            .forEach(parameter -> parameter.ownClasses().forEach(wanted::add));
                }
            }
            return ordered.isEmpty() && wanted.isEmpty()
                    ? HostReader.PUBLIC
                    : new HostReader(Getters.PUBLIC, List.copyOf(ordered), List.copyOf(wanted));
        }
    }
}
