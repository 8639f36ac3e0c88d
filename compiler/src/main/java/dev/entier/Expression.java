package dev.entier;

import dev.entier.host.Contract;
import dev.entier.run.ColumnEvaluator;
import dev.entier.run.Runner;
import dev.entier.runtime.Column;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.LongColumn;
import dev.entier.runtime.value.WideColumn;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A compiled expression. It is immutable, and safe to share between threads.
 *
 * <p>A variable may be a boxed primitive, {@code BigInteger}, {@code BigInt}, {@code BigDecimal} (read as its plain
 * text), {@code CharSequence}, enum (its name) or {@link Value}, or a collection, array or map of those. One that is
 * missing, null or of another type is an error if the evaluation reads it. In {@link Dialect#BUSINESS} a {@code
 * BigDecimal} or a {@code Double} is an exact decimal, and a variable may also be null, an {@code Optional}, a date, a
 * time, a record or a bean.
 *
 * <p>The serial form is the source and the engine's settings. It is compiled again on arrival.
 */
public final class Expression implements Serializable {
    private static final long serialVersionUID = 1;

    /**
     * Null in a copy that was made field by field, until that is used. Threads may race on this. It comes first, as its
     * tape does in it, because the collector copies in that order and a call then touches neighbouring memory.
     */
    private transient @Nullable Runner runner;

    private transient volatile @Nullable ColumnEvaluator columnEvaluator;

    @SuppressWarnings("serial") // A stream gets the proxy.
    private final Recipe recipe;

    private Expression(Recipe recipe, Runner runner) {
        this.recipe = recipe;
        this.runner = runner;
    }

    /** Makes the handle last, so that it lies beside its runner and its tape and not before the compiler's garbage. */
    static Expression of(Recipe recipe) {
        Runner runner = recipe.runner(recipe.first());
        return new Expression(recipe, runner);
    }

    private Runner runner() {
        Runner known = runner;
        return known != null ? known : revive();
    }

    private Runner revive() {
        Runner made = recipe.runner(recipe.get());
        runner = made;
        return made;
    }

    /** Returns the text that was compiled. */
    public String source() {
        return recipe.source();
    }

    /** Returns the names of the variables: as they were declared, or else in order of first use. */
    public List<String> variables() {
        return runner().binding().variables();
    }

    /**
     * Returns what this may read, in order of first use, as in {@code customer.age} and {@code lines[].price}. A path
     * ends where its key is computed or its value is used whole. Only the business dialect has this.
     */
    public List<String> paths() {
        return recipe.outline().paths();
    }

    /**
     * Returns the built-in functions and the host's that this may call, in order of first use, in the business dialect.
     */
    public List<String> functions() {
        return recipe.outline().functions();
    }

    /** Evaluates with variables by name. In Tcl a dotted name is looked up whole, and then through nested maps. */
    public Value evaluate(Map<String, ?> variables) {
        return runner().evaluate(variables);
    }

    /** Evaluates with one value for each of the {@link #variables}, in their order. */
    public Value evaluate(Object... values) {
        return runner().evaluate(values);
    }

    /**
     * Returns an implementation of a public interface with one abstract method, whose parameters match the {@link
     * #variables} by position. Keep the result: it gets code of its own once it is hot.
     *
     * <p>The parameters and the result may be {@code long}, {@code int}, {@code double}, {@code boolean}, a boxed
     * primitive, {@code String}, {@code BigInteger}, {@code BigInt}, {@code BigDecimal}, {@code Value} or {@code
     * Object}. In the business dialect a parameter may be of any type, and the result also a {@code LocalDate}, {@code
     * LocalDateTime}, {@code Instant}, {@code List} or {@code Map}. Intermediates are always exact, and a result that
     * does not fit its type throws. As an {@code Object} it is what {@link Value#toObject} gives.
     *
     * @throws IllegalArgumentException if the type is not such an interface
     */
    public <T> T as(Class<T> type) {
        return implement(type, null);
    }

    /** Does what {@link #as(Class)} does for an interface that is not public, given {@code MethodHandles.lookup()}. */
    public <T> T as(Class<T> type, Lookup lookup) {
        return implement(type, Objects.requireNonNull(lookup));
    }

    /**
     * Returns a function that reads the variables from a public record or bean. A dotted name reads through nested
     * ones. Keep the result: it gets code of its own once it is hot.
     *
     * <p>A variable is a record component, a public getter or a public field. The function may read any that the
     * formula mentions, and may read one twice.
     *
     * @throws IllegalArgumentException if a type is not public
     */
    public <T> Function<T, Value> on(Class<T> type) {
        return on(type, MethodHandles.publicLookup());
    }

    /** Does what {@link #on(Class)} does for types that are not public, given {@code MethodHandles.lookup()}. */
    public <T> Function<T, Value> on(Class<T> type, Lookup lookup) {
        Contract.checkAccess(type, lookup);
        return runner().function(type, lookup);
    }

    /** Does what {@link #on(Class)} does, and reads the result as a boolean. */
    public <T> Predicate<T> predicateOn(Class<T> type) {
        return predicateOn(type, MethodHandles.publicLookup());
    }

    /** Does what {@link #on(Class, Lookup)} does, and reads the result as a boolean. */
    public <T> Predicate<T> predicateOn(Class<T> type, Lookup lookup) {
        Contract.checkAccess(type, lookup);
        return runner().predicate(type, lookup);
    }

    /**
     * Evaluates every row of equally long columns, one for each of the {@link #variables}, and returns the exact
     * results. An error names its row.
     */
    public Column evaluateColumns(Column... columns) {
        return columnEvaluator().evaluate(columns);
    }

    /**
     * Evaluates every row into an array. A result that is not a {@code long} is an error.
     *
     * <p>The array may be one of the inputs, and an error then leaves it as it was. Otherwise an error leaves the
     * results of the rows before its own.
     */
    public void evaluateColumns(long[] out, Column... columns) {
        columnEvaluator().evaluate(out, columns);
    }

    /**
     * Does what {@link #evaluateColumns(long[], Column...)} does, for decimals as {@link Column#ofDecimal} holds them.
     * A result that needs more places is an error: the formula must round.
     */
    public void evaluateColumns(long[] out, int places, Column... columns) {
        columnEvaluator().evaluate(out, LongColumn.checkPlaces(places), columns);
    }

    /**
     * Does the same for decimals as {@link Column#ofDecimal128} holds them, from the buffer's position to its limit,
     * which stay as they are. A result of more than 38 digits is an error. The buffer may view the very bytes of an
     * input, but must not overlap one otherwise.
     */
    public void evaluateColumns(ByteBuffer out, int places, Column... columns) {
        columnEvaluator().evaluate(WideColumn.of(out, places), columns);
    }

    /** Does what {@link #evaluateColumns(long[], Column...)} does, with each result rounded to the nearest double. */
    public void evaluateColumns(double[] out, Column... columns) {
        columnEvaluator().evaluate(out, columns);
    }

    /**
     * Evaluates once, and returns the result with the value of each part that ran. A failure is not thrown: the trace
     * has it, and the parts up to it.
     */
    public Trace trace(Map<String, ?> variables) {
        return recipe.trace(variables);
    }

    /**
     * Says what each way in runs now, and how often, where and why its code has given up. Then it shows that code, or
     * the code that it would get for typical numbers. The layout may change.
     */
    public String explain() {
        return runner().explain();
    }

    /** Returns the source. */
    @Override
    public String toString() {
        return source();
    }

    private <T> T implement(Class<T> type, @Nullable Lookup lookup) {
        Contract<T> contract = Contract.of(type);
        Contract.checkAccess(type, lookup == null ? MethodHandles.publicLookup() : lookup);
        runner().binding().checkCount(contract.parameters().size(), "parameters in the interface");
        return runner().implement(contract, lookup);
    }

    private ColumnEvaluator columnEvaluator() {
        ColumnEvaluator known = columnEvaluator;
        if (known == null) {
            known = new ColumnEvaluator(runner().code());
            columnEvaluator = known;
        }
        return known;
    }

    private Object writeReplace() {
        return recipe.serialForm();
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("an Expression is stored through its proxy");
    }
}
