package dev.entier.bench.peers;

import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.runtime.Column;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mvel2.MVEL;
import org.openjdk.jmh.infra.Blackhole;
import org.springframework.expression.spel.standard.SpelExpression;
import org.springframework.expression.spel.support.StandardEvaluationContext;

/** Short formulas on integers and doubles in the standard dialect, beside every other engine. */
final class IntegerFormulas {
    static final String TWO_THREADS = "Two threads";

    private static final int HANDLES = 1_000;
    private static final String RULE = "price * quantity > 50000 && customer.years >= 3 && customer.country == \"DE\"";

    private final Cases cases;

    IntegerFormulas(Cases cases) {
        this.cases = cases;
    }

    void addAll() {
        typed();
        overflowing();
        doubles();
        maps();
        records();
        columns();
        newText();
        manyHandles();
        for (String engine : List.of("Entier", "Clojure")) {
            cases.add(TWO_THREADS + ", polynomial", engine, named("No overflow, polynomial: " + engine));
        }
        for (String engine : List.of("Entier", "Aviator")) {
            cases.add(TWO_THREADS + ", map", engine, named("Map, polynomial: " + engine));
        }
        targets();
    }

    private void targets() {
        for (String formula : List.of("polynomial", "proration", "generator", "pricing")) {
            cases.atMost("No overflow, " + formula, 1.1, "checked Java");
        }
        for (String formula : List.of("proration", "generator")) {
            cases.atMost("Past 64 bits, " + formula, 1 / 6.0, "Clojure", "BigInteger");
        }
        for (String formula : List.of("total", "proration")) {
            cases.targets.add(new Cases.Target(
                    "1% overflow, " + formula + ": Entier", 2, "No overflow, " + formula + ": Entier"));
        }
        for (String formula : List.of("polynomial", "pricing")) {
            cases.atMost("Map, " + formula, 1.1, "checked Java");
        }
        cases.atMost("Distance in doubles", 1.25, "Janino");
        cases.atMost("Big results", 1 / 1.5, "Clojure");
        cases.atMost("Rule over a record", 1, "SpEL");
        cases.atMost("Columns", 1.5, "wrapping Java");
        cases.atMost("New text, once", 1, "MVEL", "JEXL");
        cases.atMost("New text, generated", 1, "Janino");
    }

    private Supplier<Task> named(String name) {
        return Objects.requireNonNull(cases.tasks.get(name));
    }

    private void addCompilers(String workload, Formula f, int percent) {
        cases.add(workload, "Entier", () -> Task.ofLongs(f, percent, Compilers.entier(f.source, Calls.Longs.class)));
        cases.add(workload, "Janino", () -> Task.ofLongs(f, percent, Compilers.janino(f.source, Calls.Longs.class)));
        cases.add(workload, "Clojure", () -> Task.ofLongs(f, percent, Compilers.clojureToLong(f.clojure)));
    }

    private void typed() {
        for (Formula f : List.of(Formula.POLYNOMIAL, Formula.PRORATION, Formula.GENERATOR, Formula.PRICING)) {
            addCompilers("No overflow, " + f.label(), f, 0);
            cases.add("No overflow, " + f.label(), "checked Java", () -> Task.ofLongs(f, 0, f.checked()));
        }
    }

    private void overflowing() {
        for (Formula f : List.of(Formula.PRORATION, Formula.GENERATOR)) {
            addCompilers("Past 64 bits, " + f.label(), f, 100);
            cases.add(
                    "Past 64 bits, " + f.label(),
                    "BigInteger",
                    () -> Task.ofLongs(f, 100, (a, b, c) -> f.exact(a, b, c).longValue()));
        }
        addEntier("No overflow, total", Formula.TOTAL, 0);
        addEntier("1% overflow, total", Formula.TOTAL, 1);
        addEntier("1% overflow, proration", Formula.PRORATION, 1);
        Formula f = Formula.POLYNOMIAL;
        cases.add(
                "Big results",
                "Entier",
                () -> Task.ofObjects(f, 100, Compilers.entier(f.source, Calls.Exact.class)::of));
        cases.add("Big results", "Clojure", () -> Task.ofObjects(f, 100, Compilers.clojure(f.clojure)::invokePrim));
        cases.add("Big results", "BigInteger", () -> Task.ofObjects(f, 100, f::exact));
    }

    private void addEntier(String workload, Formula f, int percent) {
        cases.add(workload, "Entier", () -> Task.ofLongs(f, percent, Compilers.entier(f.source, Calls.Longs.class)));
    }

    private void doubles() {
        String squares = "sqrt((a-b)*(a-b) + (b-c)*(b-c))";
        String form = "(Math/sqrt (+ (* (- a b) (- a b)) (* (- b c) (- b c))))";
        cases.add("Distance in doubles", "Entier", () -> distance(Compilers.entier(squares, Calls.Reals.class)));
        cases.add(
                "Distance in doubles",
                "Janino",
                () -> distance(Compilers.janino("Math." + squares, Calls.Reals.class)));
        cases.add("Distance in doubles", "Clojure", () -> distance(Compilers.clojureOfDoubles(form)));
    }

    private static Task distance(Calls.Reals engine) {
        double[] x = new SplittableRandom(1).doubles(Rows.COUNT + 2L).toArray();
        Consumer<Blackhole> run = sink -> {
            for (int i = 0; i < Rows.COUNT; i++) {
                sink.consume(engine.of(x[i], x[i + 1], x[i + 2]));
            }
        };
        IntPredicate right =
                i -> Math.abs(engine.of(x[i], x[i + 1], x[i + 2]) - Math.hypot(x[i] - x[i + 1], x[i + 1] - x[i + 2]))
                        < 1e-15;
        return new Task(Rows.COUNT, run, () -> IntStream.range(0, Rows.COUNT).allMatch(right));
    }

    private void maps() {
        for (Formula formula : List.of(Formula.POLYNOMIAL, Formula.PRICING)) {
            for (Peer peer : Peer.values()) {
                cases.add(
                        "Map, " + formula.label(),
                        peer.label,
                        () -> Task.onMap(formula, 0, map -> peer.compile(formula, map)));
            }
            Calls.Longs java = formula.checked();
            cases.add(
                    "Map, " + formula.label(),
                    "checked Java",
                    () -> Task.onMap(formula, 0, map -> () -> java.of(word(map, "a"), word(map, "b"), word(map, "c"))));
        }
    }

    private static long word(Map<String, Object> map, String name) {
        return (Long) Objects.requireNonNull(map.get(name));
    }

    private void records() {
        cases.add(
                "Rule over a record",
                "Entier",
                () -> rule(Engine.create().compile(RULE).predicateOn(Calls.Order.class)));
        cases.add("Rule over a record", "SpEL", () -> {
            SpelExpression compiled = Peer.compileSpel(RULE);
            StandardEvaluationContext context = new StandardEvaluationContext();
            Task task = rule(order -> Boolean.TRUE.equals(compiled.getValue(context, order)));
            if (task.isRight().getAsBoolean() && !compiled.compileExpression()) {
                throw new IllegalStateException("SpEL did not compile the rule");
            }
            return task;
        });
        cases.add("Rule over a record", "MVEL", () -> {
            Object compiled = MVEL.compileExpression(RULE);
            return rule(order -> (Boolean) MVEL.executeExpression(compiled, order));
        });
    }

    private static Task rule(Predicate<Calls.Order> rule) {
        SplittableRandom random = new SplittableRandom(1);
        Calls.Order[] orders = new Calls.Order[Rows.COUNT];
        Arrays.setAll(
                orders,
                i -> new Calls.Order(
                        random.nextInt(10_000),
                        random.nextInt(50),
                        new Calls.Customer(random.nextBoolean() ? "DE" : "FR", random.nextInt(10))));
        Consumer<Blackhole> run = sink -> {
            for (Calls.Order order : orders) {
                sink.consume(rule.test(order));
            }
        };
        Predicate<Calls.Order> plain = o -> o.price() * o.quantity() > 50_000
                && o.customer().years() >= 3
                && o.customer().country().equals("DE");
        return new Task(Rows.COUNT, run, () -> Arrays.stream(orders).allMatch(o -> rule.test(o) == plain.test(o)));
    }

    private void columns() {
        cases.add("Columns", "Entier", () -> {
            Expression compiled = Engine.create().compile(Formula.POLYNOMIAL.source);
            return columns(
                    (r, out) -> compiled.evaluateColumns(out, Column.of(r.a()), Column.of(r.b()), Column.of(r.c())));
        });
        cases.add("Columns", "wrapping Java", () -> columns((r, out) -> wrapping(r.a(), r.b(), r.c(), out)));
    }

    private static void wrapping(long[] a, long[] b, long[] c, long[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * b[i] + c[i] * (a[i] - b[i]) + 7;
        }
    }

    private static Task columns(BiConsumer<Rows, long[]> loop) {
        Rows rows = Rows.of(Formula.POLYNOMIAL, 0);
        long[] out = new long[Rows.COUNT];
        return new Task(Rows.COUNT, sink -> loop.accept(rows, out), () -> {
            loop.accept(rows, out);
            Iterator<Long> answers = Arrays.stream(out).iterator();
            return Task.agrees(Formula.POLYNOMIAL, rows, (a, b, c) -> answers.next());
        });
    }

    private void newText() {
        for (Peer peer : Peer.values()) {
            cases.add("New text, once", peer.label, () -> {
                Function<String, Object> engine = peer.once(new HashMap<>(Map.of("a", 5L, "b", 6L, "c", 7L)));
                return fresh(n -> engine.apply(variant(n)));
            });
        }
        cases.add(
                "New text, generated",
                "Entier",
                () -> fresh(
                        n -> Compilers.generated(variant(n), Calls.Longs.class).of(5, 6, 7)));
        cases.add(
                "New text, generated",
                "Janino",
                () -> fresh(n -> Compilers.janino(variant(n), Calls.Longs.class).of(5, 6, 7)));
        cases.add(
                "New text, generated",
                "Clojure",
                () -> fresh(n -> Compilers.clojureToLong(clojureVariant(n)).of(5, 6, 7)));
    }

    private static String variant(int n) {
        return Formula.POLYNOMIAL.source + " + " + n;
    }

    private static String clojureVariant(int n) {
        return "(+' " + Formula.POLYNOMIAL.clojure + " " + n + ")";
    }

    private static boolean isVariant(int n, Object answer) {
        return Task.isEqual(Formula.POLYNOMIAL.exact(5, 6, 7).add(BigInteger.valueOf(n)), answer);
    }

    private static Task fresh(IntFunction<Object> engine) {
        int[] count = {0};
        return new Task(1, sink -> sink.consume(engine.apply(++count[0])), () -> isVariant(99, engine.apply(99)));
    }

    private void manyHandles() {
        cases.add(
                "1,000 handles in turn",
                "Entier",
                () -> rotation(n -> Compilers.entier(variant(n), Calls.Longs.class)));
        cases.add(
                "1,000 handles in turn",
                "Janino",
                () -> rotation(n -> Compilers.janino(variant(n), Calls.Longs.class)));
        cases.add("1,000 handles in turn", "Clojure", () -> rotation(n -> Compilers.clojureToLong(clojureVariant(n))));
    }

    private static Task rotation(IntFunction<Calls.Longs> compiler) {
        Calls.Longs[] handles = IntStream.range(0, HANDLES).mapToObj(compiler).toArray(Calls.Longs[]::new);
        Rows rows = Rows.of(Formula.POLYNOMIAL, 0);
        Consumer<Blackhole> run = sink -> {
            for (int i = 0; i < HANDLES; i++) {
                sink.consume(handles[i].of(rows.a()[i], rows.b()[i], rows.c()[i]));
            }
        };
        return new Task(
                HANDLES, run, () -> IntStream.range(0, HANDLES).allMatch(n -> isVariant(n, handles[n].of(5, 6, 7))));
    }
}
