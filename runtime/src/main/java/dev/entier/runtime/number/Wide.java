package dev.entier.runtime.number;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.magnitude.Division;
import dev.entier.runtime.magnitude.LimbDivisor;
import dev.entier.runtime.magnitude.Magnitudes;
import dev.entier.runtime.magnitude.Quotient;
import dev.entier.runtime.magnitude.TwoWords;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An integer of up to 240 bits and a sign, in four limbs of 60 bits from the least. It holds the digits of a decimal
 * that has outgrown a word, such as a product of amounts with 18 places. A method gives null for a result that does not
 * fit.
 *
 * <p>Every limb has the sign of the whole, so sums and products need no cases for signs until their carries are
 * settled. HotSpot keeps one in registers only if it comes from a single {@code new} and reaches no method that is too
 * long to inline, so the methods choose among limbs, and pass those on.
 */
public record Wide(long a, long b, long c, long d) {
    /** The most bits that any has. */
    public static final int BITS = 240;

    private static final int LIMB = 60;
    private static final long MASK = (1L << LIMB) - 1;

    private static final long SMALL = 1L << 32;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final LimbDivisor[] BY_TENS = new LimbDivisor[Tens.MOST + 1];
    private static final Wide[] TENS = new Wide[73];

    static {
        Arrays.setAll(BY_TENS, n -> new LimbDivisor(Tens.word(n)));
        Arrays.setAll(TENS, n -> n == 0 ? of(1) : TENS[n - 1].times(of(10)));
    }

    public static Wide of(long word) {
        long high = word / (1L << LIMB);
        return new Wide(word - (high << LIMB), high, 0, 0);
    }

    public static @Nullable Wide of(BigInteger integer) {
        int bits = integer.bitLength();
        long low = integer.longValue();
        return bits < 2 * Long.SIZE
                ? of(bits < Long.SIZE ? low >> 63 : TwoWords.highWord(integer, bits, low), low)
                : bits < BITS ? ofLong(integer) : null;
    }

    private static Wide ofLong(BigInteger integer) {
        BigInteger size = integer.abs();
        return signed(
                integer.signum(),
                size.longValue() & MASK,
                size.shiftRight(LIMB).longValue() & MASK,
                size.shiftRight(2 * LIMB).longValue() & MASK,
                size.shiftRight(3 * LIMB).longValue());
    }

    public static Wide of(long high, long low) {
        long sign = high >> 63;
        long bottom = (low ^ sign) - sign;
        long top = (high ^ sign) + (bottom == 0 ? -sign : 0);
        return signed(sign | 1, bottom & MASK, (bottom >>> LIMB | top << 4) & MASK, top >>> 56, 0);
    }

    private static Wide signed(long sign, long a, long b, long c, long d) {
        return new Wide(sign * a, sign * b, sign * c, sign * d);
    }

    /** Settles the carries among limbs of under 63 bits, and gives them one sign. */
    private static @Nullable Wide settled(long a, long b, long c, long d) {
        long sign = (d + ((c + ((b + (a >> LIMB)) >> LIMB)) >> LIMB)) >> 63 | 1;
        long second = sign * b + ((sign * a) >> LIMB);
        long third = sign * c + (second >> LIMB);
        long fourth = sign * d + (third >> LIMB);
        return fourth > MASK ? null : signed(sign, sign * a & MASK, second & MASK, third & MASK, fourth);
    }

    public long signum() {
        return Long.signum(a | b | c | d);
    }

    public Wide negate() {
        return new Wide(-a, -b, -c, -d);
    }

    public Wide abs() {
        return signed(signum(), a, b, c, d);
    }

    public @Nullable Wide plus(Wide other) {
        return settled(a + other.a, b + other.b, c + other.c, d + other.d);
    }

    /** Returns a number with the sign of this less another. */
    public long compare(Wide other) {
        return d != other.d ? d - other.d : c != other.c ? c - other.c : b != other.b ? b - other.b : a - other.a;
    }

    public @Nullable Wide times(Wide other) {
        boolean longer = (c | d) != 0;
        if (longer && (other.c | other.d) != 0) {
            return null;
        }
        return product(
                ((a | b | c | d) ^ (other.a | other.b | other.c | other.d)) >> 63 | 1,
                Math.abs(longer ? a : other.a),
                Math.abs(longer ? b : other.b),
                Math.abs(c | other.c),
                Math.abs(d | other.d),
                Math.abs(longer ? other.a : a),
                Math.abs(longer ? other.b : b));
    }

    /** Multiplies the four limbs from w by the two from u. */
    private static @Nullable Wide product(long sign, long w, long x, long y, long z, long u, long v) {
        long second = high(w, u) + low(w, v) + low(x, u);
        long third = high(w, v) + high(x, u) + low(x, v) + (second >> LIMB);
        long fourth = high(x, v);
        long lost = 0;
        if ((y | z) != 0) {
            third += low(y, u);
            fourth += high(y, u) + low(y, v) + low(z, u);
            lost = high(y, v) | high(z, u) | Math.min(z, v);
        }
        fourth += third >> LIMB;
        return (fourth >> LIMB | lost) != 0 ? null : signed(sign, low(w, u), second & MASK, third & MASK, fourth);
    }

    private static long low(long x, long y) {
        return x * y & MASK;
    }

    private static long high(long x, long y) {
        return Math.multiplyHigh(x << 2, y << 2);
    }

    /** Returns this times {@code 10^exponent}. */
    public @Nullable Wide raise(int exponent) {
        return exponent == 0 ? this : exponent < TENS.length ? times(TENS[exponent]) : null;
    }

    /** Returns this over a divisor times {@code 10^exponent}, rounded once. The divisor is positive and under 2^60. */
    public @Nullable Wide divide(long divisor, int exponent, RoundingMode mode) {
        long sign = signum();
        return quotient(sign, sign * a, sign * b, sign * c, sign * d, divisor, exponent, mode);
    }

    private static @Nullable Wide quotient(
            long sign, long w, long x, long y, long z, long divisor, int exponent, RoundingMode mode) {
        int half = -1;
        boolean exact = true;
        long by = divisor;
        for (int left = exponent; by > 1 || left > 0; by = 1) {
            LimbDivisor quick = by == 1 ? BY_TENS[Math.min(left, Tens.MOST)] : by < SMALL ? null : new LimbDivisor(by);
            if (by == 1) {
                by = Tens.word(Math.min(left, Tens.MOST));
                left -= Tens.MOST;
            }
            long rest = 0;
            if ((y | z) != 0) {
                long top = z == 0 ? 0 : next(0, z, by, quick);
                long third = next(z - top * by, y, by, quick);
                rest = ((z - top * by) << LIMB) + y - third * by;
                z = top;
                y = third;
            }
            long upper = next(rest, x, by, quick);
            rest = (rest << LIMB) + x - upper * by;
            x = upper;
            long lower = next(rest, w, by, quick);
            rest = (rest << LIMB) + w - lower * by;
            w = lower;
            // Every divisor but the first is even, so what was dropped before can only break a tie.
            half = 2 * rest == by && !exact ? 1 : Long.compare(2 * rest, by);
            exact &= rest == 0;
        }
        if (!exact && mode == RoundingMode.UNNECESSARY) {
            return null;
        }
        long away = !exact && Rounding.goesAway(mode, sign < 0, (w & 1) != 0, half) ? 1 : 0;
        return w + away <= MASK
                ? signed(sign, w + away, x, y, z)
                : settled(sign * (w + away), sign * x, sign * y, sign * z);
    }

    /** Returns this over a divisor that is not zero, rounded once. */
    public @Nullable Wide over(Wide divisor, RoundingMode mode) {
        long sign = signum() * divisor.signum();
        long[] by = divisor.magnitude();
        Quotient division = Division.divide(magnitude(), by);
        long[] whole = Arrays.copyOf(division.quotient(), 4);
        boolean exact = Magnitudes.size(division.remainder()) == 0;
        if (!exact && mode == RoundingMode.UNNECESSARY) {
            return null;
        }
        int half = exact || mode == RoundingMode.FLOOR
                ? 0
                : Magnitudes.compare(Magnitudes.shiftLeft(division.remainder(), 1), by);
        long away = !exact && Rounding.goesAway(mode, sign < 0, (whole[0] & 1) != 0, half) ? 1 : 0;
        return settled(sign * (whole[0] + away), sign * whole[1], sign * whole[2], sign * whole[3]);
    }

    private long[] magnitude() {
        return new long[] {Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d)};
    }

    /** Divides two limbs by a divisor that exceeds the high one. A small one is not worth a reciprocal. */
    private static long next(long rest, long limb, long divisor, @Nullable LimbDivisor quick) {
        if (quick != null) {
            return quick.next(rest, limb);
        } else if (rest == 0) {
            return limb / divisor;
        }
        long upper = rest << (LIMB / 2) | limb >> (LIMB / 2);
        long half = upper / divisor;
        return (half << (LIMB / 2))
                + ((upper - half * divisor) << (LIMB / 2) | (limb & (MASK >> (LIMB / 2)))) / divisor;
    }

    /** Returns this as a word, or else {@link Long#MIN_VALUE}. */
    public long toWord() {
        return (c | d) == 0 && Math.abs(b) < 8 ? a + (b << LIMB) : Long.MIN_VALUE;
    }

    public BigInteger toBigInteger() {
        int sign = (int) signum();
        Wide x = abs();
        byte[] bytes = new byte[(x.c >> 8 | x.d) == 0 ? 16 : 32];
        if (bytes.length > 16) {
            WORDS.set(bytes, 0, x.d >>> 12);
            WORDS.set(bytes, 8, x.d << 52 | x.c >>> 8);
        }
        WORDS.set(bytes, bytes.length - 16, x.c << 56 | x.b >>> 4);
        WORDS.set(bytes, bytes.length - 8, x.b << LIMB | x.a);
        int zeros = bytes.length > 16 ? 0 : Long.numberOfLeadingZeros(x.c << 56 | x.b >>> 4) / Byte.SIZE;
        return new BigInteger(sign, bytes, zeros, bytes.length - zeros);
    }

    public BigInt toBigInt() {
        return (c | d) == 0
                ? BigInt.ofWords(
                        Math.multiplyHigh(b, 1L << LIMB) + (a >> 63) + TwoWords.carry(b << LIMB, a), (b << LIMB) + a)
                : BigInt.of(toBigInteger());
    }
}
