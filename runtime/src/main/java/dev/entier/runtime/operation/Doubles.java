package dev.entier.runtime.operation;

/** Floating-point functions where C and Java differ. Each gives NaN for an argument that is NaN. */
public final class Doubles {
    private Doubles() {}

    /** In C, 1 and -1 to an infinite power are 1. */
    public static double pow(double base, double exponent) {
        if (Double.isNaN(base)) {
            return base;
        }
        return Math.abs(base) == 1 && Double.isInfinite(exponent) ? 1 : Math.pow(base, exponent);
    }

    public static double hypot(double x, double y) {
        return Double.isNaN(x) || Double.isNaN(y) ? Double.NaN : Math.hypot(x, y);
    }

    /** Rounds to a whole number, and a half away from zero. */
    public static double round(double x) {
        double nearest = Math.rint(x);
        return Math.abs(x - nearest) == 0.5 ? x + Math.copySign(0.5, x) : nearest;
    }
}
