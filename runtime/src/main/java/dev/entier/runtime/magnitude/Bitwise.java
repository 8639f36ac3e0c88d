package dev.entier.runtime.magnitude;

import static dev.entier.runtime.magnitude.Limbs.BITS;
import static dev.entier.runtime.magnitude.Limbs.MASK;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Operations on the infinite two's complements of signed magnitudes. */
public enum Bitwise {
    AND,
    OR,
    XOR;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    /** Tells whether the result is negative. */
    public boolean isNegative(boolean aNegative, boolean bNegative) {
        return switch (this) {
            case AND -> aNegative && bNegative;
            case OR -> aNegative || bNegative;
            case XOR -> aNegative != bNegative;
        };
    }

    /** Returns the magnitude of the result. */
    public long[] apply(long[] a, boolean aNegative, long[] b, boolean bNegative) {
        if (!aNegative && !bNegative) {
            return a.length >= b.length ? onNaturals(a, b) : onNaturals(b, a);
        }
        int n = Math.max(a.length, b.length) + 1;
        long[] result = complement(a, aNegative, n);
        combine(result, result, complement(b, bNegative, n), n);
        if (isNegative(aNegative, bNegative)) {
            negate(result);
        }
        return result;
    }

    private long[] onNaturals(long[] longer, long[] shorter) {
        int n = shorter.length;
        long[] result = new long[this == AND ? n : longer.length];
        combine(result, longer, shorter, n);
        if (result.length > n) {
            System.arraycopy(longer, n, result, n, result.length - n);
        }
        return result;
    }

    private void combine(long[] r, long[] a, long[] b, int n) {
        // a | b and a ^ b differ from each other by a & b, so one loop serves all three.
        long both = this == XOR ? 0 : -1;
        long either = this == AND ? 0 : -1;
        for (int i = 0; i < n; i++) {
            r[i] = (a[i] & b[i] & both) | ((a[i] ^ b[i]) & either);
        }
    }

    private static long[] complement(long[] a, boolean negative, int n) {
        long[] limbs = Arrays.copyOf(a, n);
        if (negative) {
            negate(limbs);
        }
        return limbs;
    }

    /** Negates a nonzero run: its low zero limbs stay, the next is negated and the rest are inverted. */
    private static void negate(long[] limbs) {
        int first = 0;
        while (limbs[first] == 0) {
            first++;
        }
        limbs[first] = -limbs[first] & MASK;
        for (int i = first + 1; i < limbs.length; i++) {
            limbs[i] ^= MASK;
        }
    }

    /** Returns the number of set bits in a magnitude. */
    public static int count(long[] a) {
        int count = 0;
        for (long limb : a) {
            count += Long.bitCount(limb);
        }
        return count;
    }

    /** Returns a signed magnitude as so many big-endian bytes of two's complement. */
    public static byte[] toBytes(long[] a, boolean negative, int length) {
        long[] limbs = negative ? complement(a, true, a.length + 1) : a;
        byte[] bytes = new byte[length];
        for (int done = 0; done < length; done += Long.BYTES) {
            long word = Magnitudes.word(limbs, done * Byte.SIZE);
            if (length - done >= Long.BYTES) {
                WORDS.set(bytes, length - done - Long.BYTES, word);
                continue;
            }
            for (int at = length - 1 - done; at >= 0; at--) {
                bytes[at] = (byte) word;
                word >>>= Byte.SIZE;
            }
        }
        return bytes;
    }

    /** Returns the magnitude of one or more big-endian bytes of two's complement. */
    public static long[] fromBytes(byte[] bytes) {
        long[] limbs = new long[(int) ((long) bytes.length * Byte.SIZE / BITS) + 1];
        int sign = bytes[0] >> 7;
        for (int done = 0; done < bytes.length; done += Long.BYTES) {
            long word = wordBefore(bytes, bytes.length - done, sign) ^ sign;
            int limb = (int) ((long) done * Byte.SIZE / BITS);
            int filled = (int) ((long) done * Byte.SIZE % BITS);
            limbs[limb] |= (word << filled) & MASK;
            if (limb + 1 < limbs.length) {
                limbs[limb + 1] = word >>> (BITS - filled);
            }
        }
        Limbs.ripple(limbs, 0, -sign);
        return limbs;
    }

    /** Returns the eight bytes before an index, with the sign in place of any before the first. */
    private static long wordBefore(byte[] bytes, int end, int sign) {
        if (end >= Long.BYTES) {
            return (long) WORDS.get(bytes, end - Long.BYTES);
        }
        long word = sign;
        for (int at = 0; at < end; at++) {
            word = (word << Byte.SIZE) | (bytes[at] & 0xFF);
        }
        return word;
    }
}
