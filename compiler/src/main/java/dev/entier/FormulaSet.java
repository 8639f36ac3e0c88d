package dev.entier;

import dev.entier.core.program.Program;
import dev.entier.core.program.Settings;
import dev.entier.core.program.VariableSource;
import dev.entier.emit.Memo;
import dev.entier.host.Contract;
import dev.entier.host.Property;
import dev.entier.match.Matcher;
import dev.entier.run.Results;
import dev.entier.run.Runner;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Named formulas of the business dialect that read each other by name: a payroll's items, a price model, or a book of
 * rules. It is immutable, and safe to share between threads.
 *
 * <p>A formula runs when it is first needed, and at most once in a call. An error names its formula. The serial form is
 * the sources and the engine's settings, which are compiled again on arrival.
 */
public final class FormulaSet implements Serializable {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial") // A stream gets the proxy.
    private final Recipe.OfSet recipe;

    /** Null in a copy that was made field by field, until that is used. Threads may race on this. */
    private transient @Nullable Compiled compiled;

    /** A set is used for its values or for its matches, and seldom for both, so each way is made on first need. */
    private record Compiled(
            Program program, Supplier<Results.Names> names, Supplier<Runner> runner, Supplier<Matcher> matcher) {}

    FormulaSet(Recipe.OfSet recipe) {
        this.recipe = recipe;
        this.compiled = compile(recipe.first());
    }

    private Compiled compile(Program program) {
        return new Compiled(
                program,
                Memo.of(() -> new Results.Names(Objects.requireNonNull(program.outputs()))),
                Memo.of(() -> recipe.runner(program)),
                Memo.of(() -> new Matcher(program, recipe.engine().backend)));
    }

    private Compiled compiled() {
        Compiled known = compiled;
        if (known == null) {
            known = compile(recipe.get());
            compiled = known;
        }
        return known;
    }

    /** Returns the names of the results, in order. A function is no result. */
    public List<String> names() {
        return Objects.requireNonNull(compiled().program.outputs());
    }

    /** Returns the variables that the results may need, in order of first use. */
    public List<String> variables() {
        return compiled().program.slots().inputs();
    }

    /** Does for all the results what {@link Expression#paths} does. */
    public List<String> paths() {
        return recipe.outline().paths();
    }

    /** Does for all the results what {@link Expression#functions} does. */
    public List<String> functions() {
        return recipe.outline().functions();
    }

    /**
     * Returns this set with these of its formulas as its results, in this order. The rest are computed only if needed.
     */
    public FormulaSet only(Collection<String> names) {
        return new FormulaSet(recipe.select(List.copyOf(new LinkedHashSet<>(names)), false));
    }

    /** Compiles one formula, with all that it needs. Keep the result. */
    public Expression formula(String name) {
        return Expression.of(recipe.select(List.of(name), true));
    }

    /** Returns every result under its name, in order. The map cannot be changed. */
    public Map<String, Value> evaluate(Map<String, ?> variables) {
        Compiled set = compiled();
        return new Results(set.names.get(), set.runner.get().evaluate(variables));
    }

    /**
     * Returns a function that does what {@link #evaluate} does, and reads its variables as {@link Expression#on} does.
     */
    public <T> Function<T, Map<String, Value>> on(Class<T> type) {
        return on(type, MethodHandles.publicLookup());
    }

    /** Does what {@link #on(Class)} does for types that are not public, given {@code MethodHandles.lookup()}. */
    public <T> Function<T, Map<String, Value>> on(Class<T> type, Lookup lookup) {
        Contract.checkAccess(type, lookup);
        Results.Names names = compiled().names.get();
        Function<T, Value> gathering = compiled().runner.get().function(type, lookup);
        return object -> new Results(names, gathering.apply(object));
    }

    /**
     * Returns the names of the results that are true, in order. Each result must be a boolean: {@link #only} leaves out
     * the formulas that serve the rules. The answers and the first error are those of evaluating each rule in turn.
     */
    public List<String> matching(Map<String, ?> variables) {
        return match(variables, null);
    }

    /** Does what {@link #matching(Map)} does, but reports each rule that fails, and goes on with the rest. */
    public List<String> matching(Map<String, ?> variables, BiConsumer<String, EntierException> failures) {
        return match(variables, Objects.requireNonNull(failures));
    }

    private List<String> match(Map<String, ?> variables, @Nullable BiConsumer<String, EntierException> failures) {
        Compiled set = compiled();
        return set.matcher
                .get()
                .match(set.program.settings(), VariableSource.MAP, Objects.requireNonNull(variables), failures);
    }

    /**
     * Returns a function that does what {@link #matching(Map)} does, and reads its variables as {@link Expression#on}
     * does.
     */
    public <T> Function<T, List<String>> matchingOn(Class<T> type) {
        return matchingOn(type, MethodHandles.publicLookup());
    }

    /** Does what {@link #matchingOn(Class)} does, but reports each rule that fails, and goes on with the rest. */
    public <T> Function<T, List<String>> matchingOn(Class<T> type, BiConsumer<String, EntierException> failures) {
        return matchingOn(type, MethodHandles.publicLookup(), failures);
    }

    /**
     * Does what {@link #matchingOn(Class)} does for types that are not public, given {@code MethodHandles.lookup()}.
     */
    public <T> Function<T, List<String>> matchingOn(Class<T> type, Lookup lookup) {
        return matcher(type, lookup, null);
    }

    /** Does what {@link #matchingOn(Class, BiConsumer)} does for types that are not public. */
    public <T> Function<T, List<String>> matchingOn(
            Class<T> type, Lookup lookup, BiConsumer<String, EntierException> failures) {
        return matcher(type, lookup, Objects.requireNonNull(failures));
    }

    private <T> Function<T, List<String>> matcher(
            Class<T> type, Lookup lookup, @Nullable BiConsumer<String, EntierException> failures) {
        Contract.checkAccess(type, lookup);
        VariableSource source = Property.source(variables(), type, lookup);
        Settings settings = compiled().program.settings().withLookup(lookup);
        Matcher matcher = compiled().matcher.get();
        return object -> matcher.match(settings, source, source.holderOf(object), failures);
    }

    /**
     * Says how {@code matching} finds its rules, and then does for the results what {@link Expression#explain} does.
     */
    public String explain() {
        return compiled().matcher.get().explain() + compiled().runner.get().explain();
    }

    /** Returns the names of the results. */
    @Override
    public String toString() {
        return names().toString();
    }

    private Object writeReplace() {
        return recipe.serialForm();
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a FormulaSet is stored through its proxy");
    }
}
