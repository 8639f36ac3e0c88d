package dev.entier.bench.peers;

import java.util.Locale;

/** The groups of workloads, each of which has a command and a table of its own. */
public enum Suite {
    PEERS,
    BUSINESS,
    EVERYDAY;

    Cases cases() {
        Cases cases = new Cases();
        switch (this) {
            case PEERS -> new IntegerFormulas(cases).addAll();
            case BUSINESS -> {
                new Money(cases).addAll();
                new Warehouse(cases).addAll();
                new Rules(cases).addAll();
            }
            case EVERYDAY -> new Everyday(cases).addAll();
        }
        return cases;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
