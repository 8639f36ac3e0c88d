package dev.entier.runtime.host;

import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.NullValue;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hashes a record or a bean of plain properties as {@link ValueHash} does, without making values of them. */
final class PropertyHash {
    /** What a hash has added if some property must be read as a value after all. */
    private static final long UNKNOWN = 1L << 48;

    private static final int MOST_PROPERTIES = 32;

    private static final ClassCache<Optional<MethodHandle>> KNOWN = new ClassCache<>(PropertyHash::find);

    private PropertyHash() {}

    /** Returns what {@link #apply} takes, or null unless objects of a class are known by public properties alone. */
    static @Nullable MethodHandle of(Class<?> type) {
        return KNOWN.get(type).orElse(null);
    }

    private static Optional<MethodHandle> find(Class<?> type) {
        if (HostClass.of(type).reading() != HostClass.Reading.BEAN
                || type == BeanCopy.class
                || HostClass.isIterable(type)
                || Proxies.hasTarget(type)) {
            return Optional.empty();
        }
        BeanClass bean = BeanClass.of(type);
        if (bean.identity() != BeanClass.Identity.PROPERTIES
                || bean.properties().size() > MOST_PROPERTIES) {
            return Optional.empty();
        }
        MethodHandle hash = MethodHandles.dropArguments(MethodHandles.constant(long.class, 0L), 0, Object.class);
        for (String name : bean.properties()) {
            MethodHandle getter = Getters.PUBLIC.generalIfAny(type, name);
            if (getter == null) {
                return Optional.empty();
            }
            MethodHandle plus = MethodHandles.insertArguments(plus(), 2, ValueHash.inAnyCase(name));
            hash = MethodHandles.foldArguments(MethodHandles.filterArguments(plus, 1, getter), hash);
        }
        return Optional.of(hash);
    }

    private static MethodHandle plus() {
        try {
            return MethodHandles.lookup()
                    .findStatic(
                            PropertyHash.class,
                            "plus",
                            MethodType.methodType(long.class, long.class, Object.class, int.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("PropertyHash.plus is out of reach", e);
        }
    }

    @SuppressWarnings("UnusedMethod") // A handle calls it.
    private static long plus(long sum, @Nullable Object property, int name) {
        long hash = hash(property);
        return sum + (hash == UNKNOWN ? UNKNOWN : Integer.toUnsignedLong(ValueHash.mix(31 * name + (int) hash)));
    }

    private static long hash(@Nullable Object property) {
        if (property instanceof String text) {
            return text.length() > Byte.MAX_VALUE ? UNKNOWN : ValueHash.inAnyCase(text);
        } else if (property instanceof BigDecimal decimal) {
            long digits =
                    decimal.scale() < 0 || decimal.scale() > Tens.MOST ? Long.MIN_VALUE : JavaNumbers.digits(decimal);
            return digits == Long.MIN_VALUE ? UNKNOWN : ValueHash.residue(digits, decimal.scale());
        } else if (property instanceof Integer || property instanceof Long) {
            return ValueHash.residue(((Number) property).longValue(), 0);
        } else if (property instanceof Enum<?> constant) {
            return ValueHash.inAnyCase(constant.name());
        } else if (property instanceof Boolean truth) {
            return BooleanValue.of(truth).hashCode();
        }
        return property == null
                ? NullValue.NULL.hashCode()
                : property instanceof LocalDate ? property.hashCode() : UNKNOWN;
    }

    /** Returns a hash in the low half of a word, or -1 if it takes values to find it, or to say what a getter threw. */
    static long apply(MethodHandle hash, Object bean) {
        try {
            long sum = (long) hash.invokeExact(bean);
            return sum < UNKNOWN ? sum : -1;
        } catch (Error e) {
            throw e;
        } catch (Throwable metAgain) {
            return -1;
        }
    }
}
