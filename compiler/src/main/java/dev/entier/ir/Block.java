package dev.entier.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Terms in the order of their evaluation. A term is visible in the rest of its block and in the blocks inside that. */
public final class Block {
    final @Nullable Block parent;

    /** The branch that runs this block. */
    @Nullable
    Term owner;

    final List<Term> terms = new ArrayList<>();
    final Map<Term.Key, Term> shared = new HashMap<>();

    /** What the conditions that lead here say of terms. */
    final Map<Term, Range> facts = new HashMap<>();

    Block(@Nullable Block parent) {
        this.parent = parent;
    }

    /** Returns the terms, those that nothing needs included. */
    public List<Term> terms() {
        return terms;
    }
}
