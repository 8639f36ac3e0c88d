package dev.entier.run;

import dev.entier.runtime.Value;
import org.jspecify.annotations.Nullable;

/** A runner that has its program at hand, and generates code of it. Each language has its own. */
public interface CodeRunner extends Runner {
    /** Returns the loops for columns of a shape, or null if every row must go through {@link #evaluateRow}. */
    @Nullable
    ColumnPlan plan(ColumnShape shape);

    /** Evaluates the cells of one row as generated code, whatever the back end. */
    Value evaluateRow(Object[] cells);

    @Override
    default CodeRunner code() {
        return this;
    }
}
