package dev.entier;

import dev.entier.runtime.value.StoredFormat;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The serial form of a {@link FormulaSet}, or of one of its formulas, from format 3. The names of this class and its
 * components are part of the format.
 *
 * @param entries each key, and then its source
 * @param results their names, or null for all
 * @param single whether this is the {@link Expression} of the one result
 */
record StoredSet(int format, StoredEngine engine, String[] entries, String @Nullable [] results, boolean single)
        implements Serializable {
    private Object open() {
        Recipe.OfSet recipe = new Recipe.OfSet(engine.open(), Recipe.OfSet.asMap(entries))
                .select(results == null ? null : List.of(results), single);
        return single ? Expression.of(recipe) : new FormulaSet(recipe);
    }

    private Object readResolve() throws InvalidObjectException {
        return StoredFormat.open(single ? "Expression" : "FormulaSet", format, this::open);
    }
}
