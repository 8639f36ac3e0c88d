package dev.entier.runtime.business.library;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import java.util.function.DoubleConsumer;

/**
 * Finds a rate above -1 at which some terms add up to zero. Newton's method goes first, since among several roots it
 * finds the one that a spreadsheet does. If that strays, the nearest change of sign is halved down to the last bit.
 */
final class RateSearch {
    private static final int NEWTON_STEPS = 60;
    /** How far the logarithm of one plus the rate is searched to either side of the guess, and in what steps. */
    private static final double REACH = 40;

    private static final double STRIDE = 1.0 / 32;
    /** A root leaves no more than this share of the terms' sizes, which rounding can account for. */
    private static final double RESIDUE = 1e-10;

    /** Reports the terms at a rate, all of which may be scaled by one positive factor. */
    interface Equation {
        void at(double rate, DoubleConsumer terms);
    }

    private final Context context;
    private final String function;
    private final Equation equation;
    private double sum;
    private double size;

    RateSearch(Context context, String function, Equation equation) {
        this.context = context;
        this.function = function;
        this.equation = equation;
    }

    double from(double guess) {
        if (guess <= -1) {
            throw Errors.argument(function, "guess", "above -1", Value.of(guess));
        }
        double root = newton(guess);
        for (double away = 0; away < REACH && !isRoot(root); away += STRIDE * (1 + away)) {
            double further = away + STRIDE * (1 + away);
            root = between(Math.log1p(guess) + away, Math.log1p(guess) + further);
            root = isRoot(root) ? root : between(Math.log1p(guess) - further, Math.log1p(guess) - away);
        }
        if (!isRoot(root)) {
            throw Errors.of(
                    Errors.quote(function)
                            + " finds no rate at which the amounts balance: some must be positive and some"
                            + " negative, and a guess nearer to the answer may help",
                    "ENTIER",
                    "ROOT");
        }
        return root;
    }

    private double value(double rate) {
        sum = 0;
        size = 0;
        equation.at(rate, term -> {
            context.spend(8);
            sum += term;
            size += Math.abs(term);
        });
        return sum;
    }

    private boolean isRoot(double rate) {
        return rate > -1 && Math.abs(value(rate)) / size < RESIDUE;
    }

    private double newton(double guess) {
        double rate = guess;
        for (int i = 0; i < NEWTON_STEPS && rate > -1; i++) {
            double nudge = (1 + rate) * 1e-6;
            double value = value(rate);
            double step = value == 0 ? 0 : value * 2 * nudge / (value(rate + nudge) - value(rate - nudge));
            rate -= step;
            if (Math.abs(step) <= 1e-15 * (1 + Math.abs(rate))) {
                break;
            }
        }
        return rate;
    }

    /** Takes two logarithms, and gives NaN unless the sum changes its sign between them. */
    private double between(double from, double to) {
        double low = Math.expm1(from);
        double high = Math.expm1(to);
        double sign = Math.signum(value(low));
        if (!(sign * value(high) <= 0)) {
            return Double.NaN;
        }
        for (double middle = (low + high) / 2;
                high - low > 1e-16 * (1 + low) && middle > low && middle < high;
                middle = (low + high) / 2) {
            if (sign * value(middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
