package dev.entier.runtime.host;

import dev.entier.runtime.BigInt;
import dev.entier.runtime.Value;
import dev.entier.runtime.magnitude.WordModulus;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.TimeValue;
import java.lang.invoke.MethodHandle;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Hashes values so that two which are {@link Equality equal} hash alike. No hash can do that for a double and a
 * fraction, or for a map and an object with an {@code equals} of its own, so this also notes whether it has met those.
 */
final class ValueHash {
    private static final long PRIME = Integer.MAX_VALUE;

    /** What lies deeper is left out, which ends a walk through entities that lead back to each other. */
    private static final int DEEPEST = 3;

    private static final long[] INVERSE_TENS = LongStream.rangeClosed(0, Tens.MOST)
            .map(n -> WordModulus.inverse(Tens.word((int) n) % PRIME, PRIME))
            .toArray();

    private boolean doubles;
    private boolean maps;
    private boolean ownEquals;

    /** The class of the last bean, and its {@link PropertyHash}. */
    private @Nullable Class<?> type;

    private @Nullable MethodHandle quickly;

    /** Tells whether a value that this has hashed may equal one that the other has, although their hashes differ. */
    boolean mayMiss(ValueHash other) {
        return doubles || other.doubles || (maps && other.ownEquals) || (ownEquals && other.maps);
    }

    /** Returns the hash of a value by what it holds. */
    int of(Context context, Value value) {
        MethodHandle quick = value instanceof ObjectValue bean ? quickly(bean) : null;
        long hash = quick == null ? -1 : PropertyHash.apply(quick, ((ObjectValue) value).host());
        if (hash >= 0) {
            context.spend(16);
            return (int) hash;
        }

        return value instanceof ObjectValue object && isByEither(object)
                ? ofEntries(context, object, 0)
                : of(context, value, 0);
    }

    private @Nullable MethodHandle quickly(ObjectValue object) {
        if (object.host().getClass() != type) {
            type = object.host().getClass();
            quickly = PropertyHash.of(type);
        }
        return ((HostReader) object.reader()).isPlain() ? quickly : null;
    }

    /** Tells whether an object has two hashes: it is equal to those that its properties, or its {@code equals}, say. */
    boolean isByEither(ObjectValue object) {
        boolean either = quickly(object) == null
                && object.map() == null
                && BeanClass.ofObject(object.host()).identity() == BeanClass.Identity.EQUALS_OR_PROPERTIES;
        ownEquals |= either;
        return either;
    }

    static int ofOriginal(ObjectValue bean) {
        try {
            return Objects.hashCode(BeanCopy.originalOf(bean));
        } catch (RuntimeException e) {
            throw Errors.thrownBy(
                    "the hashCode of " + BeanClass.ofObject(bean.host()).name(), e);
        }
    }

    private int of(Context context, Value value, int depth) {
        return switch (BusinessKind.of(value)) {
            case NUMBER -> (int) residue(context, value);
            case DOUBLE -> {
                doubles = true;
                yield 0;
            }
            case TEXT -> depth == 0 ? context.text(value).hashCode() : inAnyCase(context.text(value));
            case BOOLEAN, NULL -> value.hashCode();
            case DATE, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY, DURATION ->
                ((TimeValue) value).time().hashCode();
            case LIST -> depth == DEEPEST ? 0 : ofElements(context, (ListValue) value, depth);
            case OBJECT -> depth == DEEPEST ? 0 : ofObject(context, (ObjectValue) value, depth);
        };
    }

    /** Two sets or maps that ignore case are equal although their texts are not. */
    static int inAnyCase(String text) {
        int hash = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            hash = 31 * hash + ((c < 0x80 ? c : Character.toLowerCase(Character.toUpperCase(c))) | 0x20);
        }
        return hash;
    }

    /** A fraction modulo a prime is the same in any terms, so nothing need be reduced. */
    private static long residue(Context context, Value number) {
        long unscaled = Exact.unscaled(number);
        if (unscaled != Long.MIN_VALUE && Exact.scale(number) <= Tens.MOST) {
            return residue(unscaled, Exact.scale(number));
        }
        Fraction x = Exact.fraction(number);
        BigInt prime = BigInt.of(PRIME);
        BigInt top = x.numerator();
        BigInt bottom = x.denominator();
        context.spend(x.bits() / Long.SIZE);
        while (bottom.mod(prime).signum() == 0 && top.mod(prime).signum() == 0) {
            context.spend(x.bits() / Long.SIZE);
            top = top.divide(prime);
            bottom = bottom.divide(prime);
        }
        long below = bottom.mod(prime).longValue() * WordModulus.power(10, x.scale(), PRIME) % PRIME;
        return below == 0 ? 0 : top.mod(prime).longValue() * WordModulus.inverse(below, PRIME) % PRIME;
    }

    static long residue(long unscaled, int scale) {
        return Math.floorMod(unscaled, PRIME) * INVERSE_TENS[scale] % PRIME;
    }

    /** A set equals a list in its own order and a set in any, so the order is left out. */
    private int ofElements(Context context, ListValue list, int depth) {
        int hash = 0;
        for (Object item : list.items()) {
            hash += mix(of(context, list.read(context, item), depth + 1));
        }
        return hash;
    }

    private int ofObject(Context context, ObjectValue object, int depth) {
        if (object.map() != null) {
            maps = true;
            return ofEntries(context, object, depth);
        }
        BeanClass.Identity identity = BeanClass.ofObject(object.host()).identity();
        ownEquals |= identity != BeanClass.Identity.PROPERTIES;
        return switch (identity) {
            case PROPERTIES -> ofEntries(context, object, depth);
            case EQUALS_OR_PROPERTIES -> 0;
            case EQUALS -> ofOriginal(object);
        };
    }

    private int ofEntries(Context context, ObjectValue object, int depth) {
        ListValue elements = Expect.asList(context, object);
        if (elements != null) {
            return ofElements(context, elements, depth);
        }
        int hash = 0;
        for (Map.Entry<?, ?> entry : object.entries().entrySet()) {
            hash += mix(31 * of(context, object.read(context, entry.getKey()), depth + 1)
                    + of(context, object.read(context, entry.getValue()), depth + 1));
        }
        return hash;
    }

    static int mix(int hash) {
        int spread = hash * 0x9E3779B9;
        return spread ^ spread >>> 15;
    }
}
