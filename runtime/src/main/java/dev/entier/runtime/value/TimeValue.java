package dev.entier.runtime.value;

import dev.entier.runtime.typed.StoredTypedValue;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.Temporal;

/** A {@code LocalDate}, a {@code LocalDateTime} or an {@code Instant}. */
public record TimeValue(Temporal time) implements BusinessValue {
    public BusinessKind businessKind() {
        return time instanceof LocalDate
                ? BusinessKind.DATE
                : time instanceof Instant ? BusinessKind.INSTANT : BusinessKind.LOCAL_DATE_TIME;
    }

    /** Compares with a time of the same kind. */
    public int compareWith(TimeValue other) {
        if (time instanceof LocalDate date) {
            return date.compareTo((LocalDate) other.time);
        }
        return time instanceof Instant instant
                ? instant.compareTo((Instant) other.time)
                : ((LocalDateTime) time).compareTo((LocalDateTime) other.time);
    }

    @Override
    public Representation representation() {
        return Representation.TIME;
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
        return StoredTypedValue.of(this);
    }
}
