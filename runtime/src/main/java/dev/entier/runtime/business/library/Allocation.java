package dev.entier.runtime.business.library;

import dev.entier.runtime.Value;
import dev.entier.runtime.business.Sorting;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits an amount by the largest remainders, so that the shares add up to it. */
final class Allocation {
    private static final long NONE = Long.MIN_VALUE;

    private Allocation() {}

    static ListValue of(Context context, Value amount, ListValue list, int places) {
        if (places < 0) {
            throw Errors.argument("allocate", "places", "0 or more", places);
        }
        Value rounded = Exact.round(context, amount, places, RoundingMode.DOWN);
        if (Exact.compare(context, rounded, amount) != 0) {
            throw Errors.argument("allocate", "amount", "rounded to " + places + " places first", amount);
        }
        context.checkRoom(128L * list.items().size());
        Value[] weights = new Value[list.items().size()];
        boolean positive = false;
        int count = 0;
        for (Object item : list.items()) {
            Value weight = Expect.exact(context, list.read(context, item));
            if (Exact.sign(weight) < 0) {
                throw Errors.argument("allocate", "weights", "0 or more", weight);
            }
            positive |= Exact.sign(weight) > 0;
            weights[count++] = weight;
        }
        if (!positive) {
            throw Errors.argument("allocate", "weights", "positive in total", list);
        }
        Value[] shares = inWords(rounded, weights, places);
        return ListValue.of(
                context,
                Arrays.asList(shares != null ? shares : exactly(context, rounded, weights, places)),
                HostReader.PUBLIC);
    }

    /** Returns null unless everything fits a word. */
    private static Value @Nullable [] inWords(Value amount, Value[] weights, int places) {
        int scale = 0;
        for (Value weight : weights) {
            scale = Math.max(scale, Exact.scale(weight));
        }
        long units = Exact.at(amount, places);
        long[] shares = new long[weights.length];
        long total = 0;
        for (int i = 0; i < shares.length; i++) {
            shares[i] = Exact.at(weights[i], scale);
            total += shares[i];
            if (shares[i] == NONE || total < 0) {
                return null;
            }
        }
        if (units == NONE || Math.multiplyHigh(Math.abs(units), total) != 0 || Math.abs(units) * total < 0) {
            return null;
        }
        long[] remainders = new long[shares.length];
        long left = Math.abs(units);
        for (int i = 0; i < shares.length; i++) {
            long product = Math.abs(units) * shares[i];
            shares[i] = product / total;
            remainders[i] = shares[i] * total - product;
            left -= shares[i];
        }
        int[] largestFirst = Sorting.order(remainders);
        for (int i = 0; i < left; i++) {
            shares[largestFirst[i]]++;
        }
        Value[] values = new Value[shares.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = DecimalValue.of(Long.signum(units) * shares[i], places, places);
        }
        return values;
    }

    private static Value[] exactly(Context context, Value amount, Value[] weights, int places) {
        Value total = Stream.of(weights).reduce(LongValue.ZERO, (a, b) -> Exact.add(context, a, b));
        Value[] shares = new Value[weights.length];
        Value[] remainders = new Value[weights.length];
        Value left = amount;
        for (int i = 0; i < shares.length; i++) {
            Value exact = Exact.divide(context, Exact.multiply(context, amount, weights[i]), total);
            shares[i] = Exact.round(context, exact, places, RoundingMode.DOWN);
            remainders[i] = Exact.subtract(context, exact, shares[i]);
            left = Exact.subtract(context, left, shares[i]);
        }
        int sign = Exact.sign(amount);
        int[] largestFirst = Sorting.order(shares.length, (a, b) -> {
            context.spend(8);
            return sign * Exact.compare(context, remainders[b], remainders[a]);
        });
        Value unit = DecimalValue.of(sign, places, places);
        for (int i = 0; Exact.sign(left) != 0; i++) {
            shares[largestFirst[i]] = Exact.add(context, shares[largestFirst[i]], unit);
            left = Exact.subtract(context, left, unit);
        }
        return shares;
    }
}
