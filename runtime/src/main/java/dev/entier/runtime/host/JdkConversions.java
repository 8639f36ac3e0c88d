package dev.entier.runtime.host;

import java.net.URI;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The JDK's classes that stand for another: its wrappers, its old dates, and what is text to a formula. */
final class JdkConversions {
    private JdkConversions() {}

    static HostClass.@Nullable Conversion find(Class<?> type) {
        if (type.isArray()) {
            return ArrayView::new;
        } else if (isAny(type, Short.class, Byte.class, AtomicInteger.class, AtomicLong.class)) {
            return number -> ((Number) number).longValue();
        } else if (isAny(type, Character.class, UUID.class, Currency.class, ZoneId.class, URI.class)) {
            return Object::toString;
        } else if (type == Locale.class) {
            return locale -> ((Locale) locale).toLanguageTag();
        } else if (isAny(type, Properties.class)) {
            return properties -> new PropertiesView((Properties) properties);
        }
        HostClass.Conversion content = content(type);
        return content != null ? content : time(type);
    }

    private static HostClass.@Nullable Conversion content(Class<?> type) {
        if (type == Optional.class) {
            return optional -> ((Optional<?>) optional).orElse(null);
        } else if (type == OptionalInt.class) {
            return optional -> ((OptionalInt) optional).isEmpty() ? null : ((OptionalInt) optional).getAsInt();
        } else if (type == OptionalLong.class) {
            return optional -> ((OptionalLong) optional).isEmpty() ? null : ((OptionalLong) optional).getAsLong();
        } else if (type == OptionalDouble.class) {
            return optional -> ((OptionalDouble) optional).isEmpty() ? null : ((OptionalDouble) optional).getAsDouble();
        }
        return type == AtomicBoolean.class ? truth -> ((AtomicBoolean) truth).get() : null;
    }

    /** JDBC's dates and times, which are {@code Date}s too, have been claimed as a library's. */
    @SuppressWarnings("JavaUtilDate") // It is the host's.
    private static HostClass.@Nullable Conversion time(Class<?> type) {
        if (isAny(type, OffsetDateTime.class, ZonedDateTime.class)) {
            return time -> Instant.from((Temporal) time);
        } else if (isAny(type, Calendar.class)) {
            return calendar -> ((Calendar) calendar).toInstant();
        }
        return isAny(type, Date.class) && LibraryConversions.find(type) == null
                ? date -> ((Date) date).toInstant()
                : null;
    }

    private static boolean isAny(Class<?> type, Class<?>... supertypes) {
        for (Class<?> supertype : supertypes) {
            if (supertype.isAssignableFrom(type)) {
                return true;
            }
        }
        return false;
    }
}
