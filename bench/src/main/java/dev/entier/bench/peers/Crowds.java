package dev.entier.bench.peers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.runtime.Dialect;
import java.lang.invoke.MethodHandles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.jexl3.JexlEngine;
import org.apache.commons.jexl3.JexlExpression;
import org.apache.commons.jexl3.MapContext;

/** Thousands of formulas that are called in turn on each fact, with the default engine, beside JEXL. */
record Crowds(Cases cases) {
    private static final Supplier<List<RuleBook.Fact>> FACTS = Task.rows(16, RuleBook::fact);

    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final String WITH_LOOKUP = "on(type, lookup)";

    /** A fact that only a lookup reaches. */
    private record Hidden(String country, int age, long orders, BigDecimal total, BigDecimal rate) {}

    /** A fact in each form that some way in takes, so that no case pays for making one. */
    private record Row(RuleBook.Fact fact, Hidden hidden, JsonNode tree, Map<String, Object> map, MapContext context) {
        Row(RuleBook.Fact fact) {
            this(
                    fact,
                    new Hidden(fact.country(), fact.age(), fact.orders(), fact.total(), fact.rate()),
                    MAPPER.valueToTree(fact),
                    fact.asMap(),
                    new MapContext(fact.asMap()));
        }
    }

    /** Calls every handle on a row. Each way in has a loop of its own, as a host's would. */
    private interface Pass {
        void run(Row row, Consumer<Object> answers);
    }

    void addAll() {
        for (Dialect dialect : List.of(Dialect.BUSINESS, Dialect.STANDARD)) {
            String language = dialect.equals(Dialect.BUSINESS) ? "" : ", Tcl";
            rules("2,000 rules of twenty forms" + language, 0.2, dialect, 2_000, 20, "predicateOn");
            rules(
                    "2,000 different rules" + language,
                    0.2,
                    dialect,
                    2_000,
                    2_000,
                    "evaluate",
                    "on",
                    "predicateOn",
                    "as",
                    WITH_LOOKUP);
            rules("20,000 different rules" + language, 0.3, dialect, 20_000, 20_000, "evaluate");
        }
        Supplier<Pass> onTrees = () -> {
            var handles = RuleBook.rules(2_000, 2_000).stream()
                    .map(rule -> Money.ENGINE.compile(rule).predicateOn(JsonNode.class))
                    .toList();
            return (row, answers) -> handles.forEach(handle -> answers.accept(handle.test(row.tree)));
        };
        add(
                "2,000 different rules on a Jackson tree, JEXL on a map",
                0.5,
                2_000,
                onTrees,
                () -> jexl(RuleBook.rules(2_000, 2_000)));
        Supplier<Pass> jexl = () -> jexl(RuleBook.prices(2_000, "B").stream()
                .map(price -> "money:cents(" + price + ")")
                .toList());
        for (String way : List.of("evaluate", "on")) {
            add(
                    "2,000 different prices, `" + way + "`",
                    0.25,
                    2_000,
                    () -> entier(
                            way,
                            RuleBook.prices(2_000, "").stream()
                                    .map(price -> Money.ENGINE.compile("round(" + price + ", 2)"))
                                    .toList()),
                    jexl);
        }
    }

    private void rules(String workload, double most, Dialect dialect, int count, int forms, String... ways) {
        Engine engine = Engine.builder().dialect(dialect).build();
        for (String way : ways) {
            add(
                    workload + ", `" + way + "`",
                    most,
                    count,
                    () -> entier(
                            way,
                            RuleBook.rules(count, forms).stream()
                                    .map(rule -> engine.compile(rule, "country", "age", "orders", "total", "rate"))
                                    .toList()),
                    () -> jexl(RuleBook.rules(count, forms)));
        }
    }

    private void add(String workload, double most, int count, Supplier<Pass> entier, Supplier<Pass> jexl) {
        cases.add(workload, Cases.ENTIER, () -> task(count, entier.get(), jexl));
        cases.add(workload, "JEXL", () -> task(count, jexl.get(), jexl));
        cases.atMost(workload, most, "JEXL");
    }

    private static Task task(int count, Pass pass, Supplier<Pass> reference) {
        List<Row> rows = FACTS.get().stream().map(Row::new).toList();
        return new Task(count * rows.size(), sink -> rows.forEach(row -> pass.run(row, sink::consume)), () -> {
            List<Object> expected = answers(reference.get(), rows);
            List<Object> answers = answers(pass, rows);
            return IntStream.range(0, expected.size()).allMatch(i -> Task.isSame(expected.get(i), answers.get(i)));
        });
    }

    private static List<Object> answers(Pass pass, List<Row> rows) {
        List<Object> answers = new ArrayList<>();
        rows.forEach(row -> pass.run(row, answers::add));
        return answers;
    }

    private static Pass entier(String way, List<Expression> formulas) {
        return switch (way) {
            case "evaluate" -> (row, answers) -> formulas.forEach(formula -> answers.accept(formula.evaluate(row.map)));
            case "on" -> {
                var handles = formulas.stream()
                        .map(formula -> formula.on(RuleBook.Fact.class))
                        .toList();
                yield (row, answers) -> handles.forEach(handle -> answers.accept(handle.apply(row.fact)));
            }
            case WITH_LOOKUP -> {
                var handles = formulas.stream()
                        .map(formula -> formula.on(Hidden.class, MethodHandles.lookup()))
                        .toList();
                yield (row, answers) -> handles.forEach(handle -> answers.accept(handle.apply(row.hidden)));
            }
            case "predicateOn" -> {
                var handles = formulas.stream()
                        .map(formula -> formula.predicateOn(RuleBook.Fact.class))
                        .toList();
                yield (row, answers) -> handles.forEach(handle -> answers.accept(handle.test(row.fact)));
            }
            default -> {
                var handles = formulas.stream()
                        .map(formula -> formula.as(RuleBook.Rule.class))
                        .toList();
                yield (row, answers) -> handles.forEach(handle -> answers.accept(handle.of(
                        row.fact.country(), row.fact.age(), row.fact.orders(), row.fact.total(), row.fact.rate())));
            }
        };
    }

    private static Pass jexl(List<String> sources) {
        JexlEngine engine = Dynamic.jexlEngine();
        List<JexlExpression> formulas =
                sources.stream().map(engine::createExpression).toList();
        return (row, answers) -> formulas.forEach(handle -> answers.accept(handle.evaluate(row.context)));
    }
}
