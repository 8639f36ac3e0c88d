package dev.entier.bench.peers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.drools.model.DSL;
import org.drools.model.Index;
import org.drools.model.PatternDSL;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;

/** A book of 10,000 rules, beside one hand-written loop over their parameters and beside Drools. */
public final class Matching {
    private static final int RULES = 10_000;
    private static final Supplier<List<Sale>> SALES = Task.rows(
            64,
            random -> new Sale(
                    "S" + random.nextInt(50),
                    random.nextInt(18, 90),
                    Money.decimal(random, 100_000, 2),
                    random.nextInt(100)));

    public record Sale(String segment, int age, BigDecimal total, int count) {}

    /** A rule without a third range has one that every count is in. */
    private record Rule(
            String name, String segment, int youngest, int oldest, BigDecimal least, BigDecimal most, int fewest) {
        boolean holds(Sale sale) {
            return segment.equals(sale.segment)
                    && sale.age >= youngest
                    && sale.age <= oldest
                    && sale.count >= fewest
                    && sale.total.compareTo(least) > 0
                    && sale.total.compareTo(most) < 0;
        }

        String spell(Random random) {
            List<String> tests = new ArrayList<>(List.of(
                    List.of("segment == '%s'", "'%s' == segment", "segment in ['%s']")
                            .get(random.nextInt(3))
                            .formatted(segment),
                    List.of("%s <= age <= %s", "age >= %s and age <= %s", "not (age < %s or age > %s)")
                            .get(random.nextInt(3))
                            .formatted(youngest, oldest),
                    List.of("%s < total < %s", "total > %s && %s > total")
                            .get(random.nextInt(2))
                            .formatted(least, most)));
            if (fewest > 0) {
                tests.add("count >= " + fewest);
            }
            Collections.shuffle(tests, random);
            return String.join(" and ", tests);
        }
    }

    private final Cases cases;
    private final List<Rule> rules = new ArrayList<>();

    Matching(Cases cases) {
        this.cases = cases;
        SplittableRandom random = new SplittableRandom(5);
        while (rules.size() < RULES) {
            int age = random.nextInt(18, 70);
            BigDecimal least = Money.decimal(random, 80_000, 2);
            rules.add(new Rule(
                    "r" + rules.size(),
                    "S" + random.nextInt(50),
                    age,
                    age + random.nextInt(40),
                    least,
                    least.add(Money.decimal(random, 50_000, 2)),
                    random.nextInt(2) * random.nextInt(80)));
        }
    }

    void addAll() {
        String workload = "`matchingOn`, 10,000 rules";
        cases.versus(
                workload, 0.1, SALES, () -> Money.ENGINE.compileSet(sources()).matchingOn(Sale.class), this::byHand);
        cases.add(workload, "Drools", () -> Task.over(SALES.get(), drools(), this::byHand));
        beyondTheIndex();
        compiling();
    }

    private Map<String, String> sources() {
        Random random = new Random(6);
        Map<String, String> sources = new LinkedHashMap<>();
        rules.forEach(rule -> sources.put(rule.name, rule.spell(random)));
        return sources;
    }

    private List<String> byHand(Sale sale) {
        List<String> names = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule.holds(sale)) {
                names.add(rule.name);
            }
        }
        return names;
    }

    private static List<String> inTurn(Map<String, Predicate<Sale>> handles, Sale sale) {
        List<String> names = new ArrayList<>();
        handles.forEach((name, handle) -> {
            if (handle.test(sale)) {
                names.add(name);
            }
        });
        return names;
    }

    private static Map<String, Predicate<Sale>> handles(Map<String, String> sources) {
        Map<String, Predicate<Sale>> handles = new LinkedHashMap<>();
        sources.forEach(
                (name, source) -> handles.put(name, Money.ENGINE.compile(source).predicateOn(Sale.class)));
        return handles;
    }

    private void beyondTheIndex() {
        String workload = "`matchingOn`, 10,000 rules that no index helps";
        Map<String, String> sources = new LinkedHashMap<>();
        rules.forEach(rule -> sources.put(
                rule.name,
                "total * " + rule.youngest + " + " + rule.least + " < count * age * " + rule.oldest
                        + " and segment == '" + rule.segment + "'"));
        Supplier<Function<Sale, ?>> inTurn = () -> {
            var handles = handles(sources);
            return sale -> inTurn(handles, sale);
        };
        cases.add(
                workload,
                Cases.ENTIER,
                () -> Task.over(SALES.get(), Money.ENGINE.compileSet(sources).matchingOn(Sale.class), inTurn.get()));
        cases.add(workload, "their handles in turn", () -> Task.over(SALES.get(), inTurn.get(), inTurn.get()));
        cases.atMost(workload, 1, "their handles in turn");
    }

    private void compiling() {
        String workload = "`compileSet` of 10,000 rules and the first match";
        List<Sale> one = SALES.get().subList(0, 1);
        Map<String, String> sources = sources();
        cases.add(
                workload,
                Cases.ENTIER,
                () -> Task.over(
                        one,
                        sale -> Money.ENGINE
                                .compileSet(sources)
                                .matchingOn(Sale.class)
                                .apply(sale),
                        this::byHand));
        cases.add(
                workload,
                "compiling each alone",
                () -> Task.over(
                        one,
                        sale -> sources.values().stream()
                                .map(Money.ENGINE::compile)
                                .toList()
                                .size(),
                        sale -> RULES));
        cases.atMost(workload, 2, "compiling each alone");
    }

    /**
     * Builds the executable model in code, with the indexes that Drools' own compiler would declare. One session serves
     * every sale.
     */
    private Function<Sale, List<String>> drools() {
        List<Integer> fired = new ArrayList<>();
        ModelImpl model = new ModelImpl();
        for (int i = 0; i < RULES; i++) {
            int index = i;
            Rule rule = rules.get(i);
            model.addRule(PatternDSL.rule(rule.name)
                    .build(
                            PatternDSL.pattern(DSL.declarationOf(Sale.class))
                                    .expr(
                                            "segment" + rule.segment,
                                            sale -> sale.segment.equals(rule.segment),
                                            PatternDSL.alphaIndexedBy(
                                                    String.class,
                                                    Index.ConstraintType.EQUAL,
                                                    0,
                                                    Sale::segment,
                                                    rule.segment))
                                    .expr(
                                            "youngest" + rule.youngest,
                                            sale -> sale.age >= rule.youngest,
                                            PatternDSL.alphaIndexedBy(
                                                    Integer.class,
                                                    Index.ConstraintType.GREATER_OR_EQUAL,
                                                    1,
                                                    Sale::age,
                                                    rule.youngest))
                                    .expr("rest" + i, rule::holds),
                            DSL.execute(() -> fired.add(index))));
        }
        KieSession session = KieBaseBuilder.createKieBaseFromModel(model).newKieSession();
        return sale -> {
            fired.clear();
            FactHandle fact = session.insert(sale);
            session.fireAllRules();
            session.delete(fact);
            return fired.stream().sorted().map(index -> rules.get(index).name).toList();
        };
    }
}
