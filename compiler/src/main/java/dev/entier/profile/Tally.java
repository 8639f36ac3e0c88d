package dev.entier.profile;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Counts what is true of the values in one place, and forgets it again. */
final class Tally {
    /** What would slow the rest down is taken on from this share of the values, and kept down to the next. */
    private static final int TAKEN_FROM_ONE_IN = 8;

    private static final int KEPT_TO_ONE_IN = 32;
    private static final int MOST_TRAITS = 40;

    private final Map<ValueTrait, Count> counts = new LinkedHashMap<>(4);
    private double total;

    /** How many windows have had a value here. */
    private int age;

    private boolean fresh;

    private static final class Count {
        double weight;
        int lastSeen;
    }

    void see(ValueTrait trait, int weight) {
        Count count =
                counts.size() < MOST_TRAITS ? counts.computeIfAbsent(trait, key -> new Count()) : counts.get(trait);
        if (count != null) {
            count.weight += weight;
            count.lastSeen = age;
        }
        total += trait.kind() == null ? 0 : weight;
        fresh = true;
    }

    /**
     * Ends a window, and forgets what so many in a row have not had. A place that no call has reached keeps its past.
     */
    void endWindow(int memory) {
        if (fresh) {
            counts.values().removeIf(count -> age - count.lastSeen >= memory);
            counts.values().forEach(count -> count.weight /= 4);
            total /= 4;
            age++;
            fresh = false;
        }
    }

    /** Returns the shape to generate code for: what is common, and what is rare but costs the rest nothing. */
    Shape shape(Shape before) {
        Set<ValueTrait> taken = new LinkedHashSet<>();
        double heaviest = counts.entrySet().stream()
                .filter(entry -> entry.getKey().kind() != null)
                .mapToDouble(entry -> entry.getValue().weight)
                .max()
                .orElse(0);
        counts.forEach((trait, count) -> {
            if (count.weight >= heaviest
                    || count.weight * (before.has(trait) ? KEPT_TO_ONE_IN : TAKEN_FROM_ONE_IN) >= total
                    || trait.kind() == null) {
                taken.add(trait);
            }
        });
        Shape shape = new Shape(taken);
        for (ValueTrait trait : counts.keySet()) {
            shape = !shape.has(trait) && shape.takesCheaply(trait) ? shape.union(new Shape(Set.of(trait))) : shape;
        }
        return shape;
    }
}
