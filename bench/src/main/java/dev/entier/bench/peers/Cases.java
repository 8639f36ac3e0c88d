package dev.entier.bench.peers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** The cases of a suite, each named as its workload and its engine with a colon between, and what Entier aims for. */
final class Cases {
    static final String ENTIER = "Entier";
    static final String BY_HAND = "by hand";

    final Map<String, Supplier<Task>> tasks = new LinkedHashMap<>();
    final List<Target> targets = new ArrayList<>();

    /** One case should take at most so many times as long as another. */
    record Target(String name, double most, String other) {}

    static String name(String workload, String engine) {
        return workload + ": " + engine;
    }

    void add(String workload, String engine, Supplier<Task> task) {
        tasks.put(name(workload, engine), task);
    }

    void atMost(String workload, double most, String... engines) {
        for (String engine : engines) {
            targets.add(new Target(name(workload, ENTIER), most, name(workload, engine)));
        }
    }

    /** Adds Entier beside hand-written Java, whose answers are the right ones. */
    <T> void versus(
            String workload,
            double most,
            Supplier<List<T>> rows,
            Supplier<Function<T, ?>> entier,
            Function<T, ?> byHand) {
        add(workload, ENTIER, () -> Task.over(rows.get(), entier.get(), byHand));
        add(workload, BY_HAND, () -> Task.over(rows.get(), byHand, byHand));
        if (Double.isFinite(most)) {
            atMost(workload, most, BY_HAND);
        }
    }
}
