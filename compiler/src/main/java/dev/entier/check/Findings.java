package dev.entier.check;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the errors and warnings of one formula, one for each place. */
public final class Findings {
    private static final int MOST = 100;

    /** What is wrong at a place, and whether that must fail or only may. */
    public record Finding(String message, Place place, boolean certain) {}

    private final Context clock;
    private final Map<Place, Finding> found = new LinkedHashMap<>();
    private @Nullable Place outermostCall;
    private boolean doubting;

    Findings(Context clock) {
        this.clock = clock;
    }

    void spend() {
        clock.spend(1 << 8);
    }

    /** Returns what stands for the part that failed, about which nothing more is then said. */
    StaticType error(EntierException error, Place place) {
        add(doubting ? "this may fail: " + error.reason() : error.reason(), place, !doubting);
        return StaticType.ANYTHING;
    }

    void warn(String message, Place place) {
        add(message, place, false);
    }

    private void add(String message, Place place, boolean certain) {
        String call = outermostCall == null ? "" : " (in " + Errors.source(outermostCall) + ")";
        Finding known = found.get(place);
        if (known == null ? found.size() < MOST : certain && !known.certain) {
            found.put(place, new Finding(message + call, place, certain));
        }
    }

    /** Does work whose errors are only warnings. */
    void doubting(Runnable work) {
        boolean before = doubting;
        doubting = true;
        work.run();
        doubting = before;
    }

    /** Follows a function's body, and has what is found there name the call. */
    StaticType inCall(Place call, Supplier<StaticType> body) {
        Place before = outermostCall;
        outermostCall = before == null ? call : before;
        StaticType result = body.get();
        outermostCall = before;
        return result;
    }

    /** Returns what has been found since this was last asked. */
    List<Finding> take() {
        List<Finding> all = List.copyOf(found.values());
        found.clear();
        return all;
    }
}
