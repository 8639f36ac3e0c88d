package dev.entier.core.program;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.value.Errors;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Tells an error, on its way out, the calls that led to it and the formula of a set that it arose in. */
public final class CallTrail {
    private static final int MOST_CALLS = 10;

    private final IdentityHashMap<Definition, EntierException> failed = new IdentityHashMap<>(4);
    private @Nullable EntierException passing;
    private int calls;
    private boolean named;

    CallTrail() {}

    private void follow(EntierException error) {
        calls = error == passing ? calls : 0;
        named &= error == passing;
        passing = error;
    }

    /** Notes that an error has left a function's body. */
    public EntierException left(Node.Call call, EntierException error) {
        follow(error);
        if (!named && ++calls <= MOST_CALLS) {
            Place place = call.place();
            error.note(
                    "in " + Errors.source(place) + ", called at line " + place.line() + ", column " + place.column());
        } else if (!named && calls == MOST_CALLS + 1) {
            error.note("and in further calls");
        }
        return error;
    }

    /** Notes that an error has left a formula, which is then not run again. */
    public EntierException left(Definition formula, EntierException error) {
        failed.put(formula, error);
        return named(formula, error);
    }

    /** Has an error name a formula, unless it names one already. */
    public EntierException named(Definition formula, EntierException error) {
        follow(error);
        if (!named) {
            error.note("in formula " + Errors.quote(formula.name()));
        }
        named = true;
        return error;
    }

    void checkNotFailed(Definition formula) {
        EntierException error = failed.get(formula);
        if (error != null) {
            passing = error;
            named = true;
            throw error;
        }
    }
}
