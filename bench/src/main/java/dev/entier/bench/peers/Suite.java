package dev.entier.bench.peers;

import java.util.Locale;

/** The groups of workloads, each of which has a command and a table of its own. */
public enum Suite {
    PEERS,
    BUSINESS,
    EVERYDAY,
    CROWDS,
    SETS,
    LIBRARY;

    Cases cases() {
        Cases cases = new Cases();
        switch (this) {
            case PEERS -> new IntegerFormulas(cases).addAll();
            case BUSINESS -> {
                new Money(cases).addAll();
                new Warehouse(cases).addAll();
                new Rules(cases).addAll();
                new WideDecimals(cases).addAll();
            }
            case EVERYDAY -> new Everyday(cases).addAll();
            case CROWDS -> new Crowds(cases).addAll();
            case SETS -> {
                new Payroll(cases).addAll();
                new Matching(cases).addAll();
            }
            case LIBRARY -> new Functions(cases).addAll();
        }
        return cases;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns how many iterations come before those that count. */
    int warmUps() {
        return switch (this) {
            case PEERS -> 12;
            case BUSINESS, EVERYDAY, LIBRARY -> 20;
            case CROWDS -> 30;
            case SETS -> 60;
        };
    }
}
