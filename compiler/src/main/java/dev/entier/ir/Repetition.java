package dev.entier.ir;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A loop: it runs its head, stops if the condition is 0, runs its body, updates its variables, and starts again. */
public final class Repetition implements Detail {
    final Block head;
    final Block body;

    /** Each variable, and its value for the next turn. */
    final Map<Term, Term> updates = new LinkedHashMap<>();

    @Nullable
    Term condition;

    Repetition(Block parent) {
        this.head = new Block(parent);
        this.body = new Block(head);
    }

    public Block head() {
        return head;
    }

    public Block body() {
        return body;
    }

    public Term condition() {
        return Objects.requireNonNull(condition);
    }

    public Map<Term, Term> updates() {
        return Collections.unmodifiableMap(updates);
    }
}
