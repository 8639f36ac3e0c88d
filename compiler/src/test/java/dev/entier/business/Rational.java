package dev.entier.business;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** An exact number with places on {@code BigInteger}, always in lowest terms: the oracle for the business dialect. */
record Rational(BigInteger top, BigInteger bottom, int places) {
    Rational {
        if (bottom.signum() == 0) {
            throw new ArithmeticException("divide by zero");
        }
        BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
        top = top.divide(common);
        bottom = bottom.divide(common);
    }

    static Rational of(BigDecimal given) {
        BigDecimal x = given.setScale(Math.max(0, given.scale()));
        return new Rational(x.unscaledValue(), BigInteger.TEN.pow(x.scale()), x.scale());
    }

    Rational plus(Rational b) {
        return new Rational(
                top.multiply(b.bottom).add(b.top.multiply(bottom)),
                bottom.multiply(b.bottom),
                Math.max(places, b.places));
    }

    Rational negate() {
        return new Rational(top.negate(), bottom, places);
    }

    Rational times(Rational b) {
        return new Rational(top.multiply(b.top), bottom.multiply(b.bottom), places + b.places);
    }

    Rational over(Rational b) {
        return new Rational(top.multiply(b.bottom), bottom.multiply(b.top), Math.max(0, places - b.places));
    }

    Rational modulo(Rational b) {
        return plus(b.times(over(b).round(0, RoundingMode.FLOOR)).negate());
    }

    Rational power(int n) {
        return n >= 0
                ? new Rational(top.pow(n), bottom.pow(n), places * n)
                : new Rational(bottom.pow(-n), top.pow(-n), 0);
    }

    Rational round(int scale, RoundingMode mode) {
        return of(new BigDecimal(top).divide(new BigDecimal(bottom), scale, mode));
    }

    int compare(Rational b) {
        return plus(b.negate()).top.signum();
    }

    @Override
    public String toString() {
        BigDecimal x = new BigDecimal(top);
        BigDecimal y = new BigDecimal(bottom);
        if (BigInteger.TEN.pow(bottom.bitLength()).mod(bottom).signum() == 0) {
            BigDecimal exact = x.divide(y);
            return exact.setScale(Math.max(exact.scale(), places)).toPlainString();
        }
        BigDecimal digits = x.divide(y, MathContext.DECIMAL128);
        return (digits.scale() < 0 ? x.divide(y, 0, RoundingMode.HALF_EVEN) : digits).toPlainString();
    }
}
