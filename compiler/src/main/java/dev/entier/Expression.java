package dev.entier;

import dev.entier.core.FrontEnd;
import dev.entier.core.program.Program;
import dev.entier.host.Contract;
import dev.entier.run.ColumnEvaluator;
import dev.entier.run.Runner;
import dev.entier.runtime.Column;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.LongColumn;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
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

    private final transient Engine engine;
    private final transient @Nullable List<String> parameters;
    private final transient String source;
    private final transient Runner runner;
    private transient volatile @Nullable ColumnEvaluator columnEvaluator;

    Expression(Engine engine, String source, @Nullable List<String> parameters) {
        this.source = source;
        this.engine = engine;
        this.parameters = parameters;
        this.runner = Runner.of(read(), this::read, parameters, engine.backend);
    }

    private Program read() {
        return new FrontEnd(source, engine.settings, false)
                .declaring(parameters)
                .read();
    }

    /** Returns the text that was compiled. */
    public String source() {
        return source;
    }

    /** Returns the names of the variables: as they were declared, or else in order of first use. */
    public List<String> variables() {
        return runner.binding().variables();
    }

    /** Evaluates with variables by name. In Tcl a dotted name is looked up whole, and then through nested maps. */
    public Value evaluate(Map<String, ?> variables) {
        return runner.evaluate(variables);
    }

    /** Evaluates with one value for each of the {@link #variables}, in their order. */
    public Value evaluate(Object... values) {
        return runner.evaluate(values);
    }

    /**
     * Generates an implementation of a public interface with one abstract method, whose parameters match the {@link
     * #variables} by position. Each call makes a class, so keep the result.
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
     * Generates a function that reads the variables from a public record or bean. A dotted name reads through nested
     * ones. Each call makes a class, so keep the result.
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
        return runner.function(type, lookup);
    }

    /** Does what {@link #on(Class)} does, and reads the result as a boolean. */
    public <T> Predicate<T> predicateOn(Class<T> type) {
        return predicateOn(type, MethodHandles.publicLookup());
    }

    /** Does what {@link #on(Class, Lookup)} does, and reads the result as a boolean. */
    public <T> Predicate<T> predicateOn(Class<T> type, Lookup lookup) {
        Contract.checkAccess(type, lookup);
        return runner.predicate(type, lookup);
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

    /** Does what {@link #evaluateColumns(long[], Column...)} does, with each result rounded to the nearest double. */
    public void evaluateColumns(double[] out, Column... columns) {
        columnEvaluator().evaluate(out, columns);
    }

    /**
     * Evaluates once, and returns the result with the value of each part that ran. A failure is not thrown: the trace
     * has it, and the parts up to it.
     */
    public Trace trace(Map<String, ?> variables) {
        return engine.trace(source(), false, parameters, variables);
    }

    /**
     * Returns the typed tree and the bytecode for variables that are all {@code long}s, or in the business dialect
     * numbers with two places. The layout may change.
     */
    public String explain() {
        return runner.explain();
    }

    /** Returns the source. */
    @Override
    public String toString() {
        return source();
    }

    private <T> T implement(Class<T> type, @Nullable Lookup lookup) {
        Contract<T> contract = Contract.of(type);
        Contract.checkAccess(type, lookup == null ? MethodHandles.publicLookup() : lookup);
        runner.binding().checkCount(contract.parameters().size(), "parameters in the interface");
        return runner.implement(contract, lookup);
    }

    private ColumnEvaluator columnEvaluator() {
        ColumnEvaluator known = columnEvaluator;
        if (known == null) {
            known = new ColumnEvaluator(runner.code());
            columnEvaluator = known;
        }
        return known;
    }

    private Object writeReplace() {
        return StoredHandle.of(engine, runner.program(), false, parameters);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("an Expression is stored through its proxy");
    }
}
