package dev.entier.runtime.value;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code LocalDate}, {@code LocalDateTime}, {@code Instant}, {@code LocalTime} or {@code Duration}. */
public record TimeValue(Comparable<?> time, @Nullable Object origin) implements BusinessValue {
    public static final List<Class<?>> CLASSES =
            List.of(LocalDate.class, LocalDateTime.class, Instant.class, LocalTime.class, Duration.class);

    public TimeValue(Comparable<?> time) {
        this(time, null);
    }

    public BusinessKind businessKind() {
        if (time instanceof LocalDate) {
            return BusinessKind.DATE;
        } else if (time instanceof Instant) {
            return BusinessKind.INSTANT;
        } else if (time instanceof LocalDateTime) {
            return BusinessKind.LOCAL_DATE_TIME;
        }
        return time instanceof LocalTime ? BusinessKind.TIME_OF_DAY : BusinessKind.DURATION;
    }

    /** Compares two objects of one class. */
    @SuppressWarnings("unchecked") // Each of these classes compares with its own.
    public static int compare(Object a, Object b) {
        return ((Comparable<Object>) a).compareTo(b);
    }

    @Override
    public Representation representation() {
        return Representation.TIME;
    }

    @Override
    public long footprint() {
        return time instanceof LocalDateTime ? 96 : 48;
    }

    @Override
    public boolean equals(Object other) {
        return Readings.spellsTheSame(this, other);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return time.toString();
    }

    private Object writeReplace() {
        return StoredScalar.of(this);
    }
}
