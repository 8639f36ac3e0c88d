package dev.entier.kernel;

import dev.entier.runtime.number.Tens;
import dev.entier.runtime.number.Wide;

/**
 * A double, and a bound on how far from it an exact number lies. Where only the rounding of a power is wanted, that
 * spares computing the power. Whatever cannot be bounded is NaN, and decides nothing.
 */
public record Estimate(double value, double error) {
    /** The largest exponent, which bounds the size of the exact number, and so the limits that it could meet. */
    public static final int MOST_EXPONENT = 2_000;

    /** Twice what one rounding can lose, which also covers the roundings of the bounds themselves. */
    private static final double UNIT = 0x1p-52;

    private static final double SLACK = 1 + 0x1p-20;

    private static Estimate rounded(double value, double error) {
        return new Estimate(value, error * SLACK + Math.abs(value) * UNIT + Double.MIN_NORMAL);
    }

    /** Estimates {@code numerator / (denominator * 10^scale)}, which takes five roundings. */
    public static Estimate of(long numerator, long denominator, int scale) {
        double value = (double) numerator / ((double) denominator * (double) Tens.word(scale));
        return new Estimate(value, Math.abs(value) * 3 * UNIT);
    }

    /** Estimates {@code digits / 10^scale}. The limbs have one sign, so each rounding is small beside the whole. */
    public static Estimate of(Wide digits, int scale) {
        double whole = (((double) digits.d() * 0x1p60 + (double) digits.c()) * 0x1p60 + (double) digits.b()) * 0x1p60
                + (double) digits.a();
        Estimate estimate = new Estimate(whole, Math.abs(whole) * 4 * UNIT);
        for (int left = scale; left > 0; left -= Tens.MOST) {
            estimate = estimate.times(of(1, 1, Math.min(left, Tens.MOST)));
        }
        return estimate;
    }

    public Estimate negate() {
        return new Estimate(-value, error);
    }

    public Estimate abs() {
        return new Estimate(Math.abs(value), error);
    }

    public Estimate plus(Estimate other) {
        return rounded(value + other.value, error + other.error);
    }

    public Estimate times(Estimate other) {
        return rounded(
                value * other.value,
                Math.abs(value) * other.error + Math.abs(other.value) * error + error * other.error);
    }

    public Estimate over(Estimate other) {
        double quotient = value / other.value;
        double least = Math.abs(other.value) - other.error;
        return rounded(quotient, least > other.error ? (error + Math.abs(quotient) * other.error) / least : Double.NaN);
    }

    /** Each factor brings its own relative error and a rounding. While their sum is small, it bounds the product's. */
    public Estimate power(long exponent) {
        long count = Math.abs(exponent);
        double power = 1;
        double square = value;
        for (long bits = count; bits > 0 && count <= MOST_EXPONENT; bits >>= 1, square *= square) {
            power *= (bits & 1) == 0 ? 1 : square;
        }
        double relative = (double) count * (error / Math.abs(value) + UNIT);
        Estimate raised = rounded(
                power,
                count >= 0 && count <= MOST_EXPONENT && relative < 0x1p-22 && Math.abs(power) > 0x1p-900
                        ? Math.abs(power) * relative
                        : Double.NaN);
        return exponent < 0 ? new Estimate(1, 0).over(raised) : raised;
    }

    public boolean isBounded() {
        return Double.isFinite(error);
    }

    /** Returns -1 or 1, or {@link Words#FAILED} if the number may be zero. */
    public long sign() {
        return Math.abs(value) > error && Double.isFinite(value) ? (long) Math.signum(value) : Words.FAILED;
    }

    /**
     * Returns an odd number of quarters of {@code 10^-places} that rounds as the number does in every mode, since no
     * whole or half lies between them. Otherwise {@link Words#FAILED}.
     */
    public long quarters(int places) {
        Estimate halves = times(new Estimate(2.0 * (double) Tens.word(places), 0));
        double below = Math.floor(halves.value);
        return halves.value - below > halves.error
                        && below + 1 - halves.value > halves.error
                        && Math.abs(below) < 0x1p50
                ? 2 * (long) below + 1
                : Words.FAILED;
    }
}
