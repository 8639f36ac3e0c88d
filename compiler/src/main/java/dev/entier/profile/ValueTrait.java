package dev.entier.profile;

import dev.entier.kernel.Hosts;
import dev.entier.kernel.Wides;
import dev.entier.kernel.Words;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.number.Wide;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.ObjectValue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One thing that was true of a value.
 *
 * @param kind of the value, or null for what only says more about it
 * @param scale of a decimal
 * @param type of a bean, or of an object that was converted
 */
record ValueTrait(
        Feature feature,
        @Nullable BusinessKind kind,
        int scale,
        @Nullable WeakClass type) {
    enum Feature {
        /** Nothing but its kind. */
        KIND,
        WORD,
        NEGATIVE,
        /** It had zeros at its end that do not fit a word, or that would crowd one. */
        PADDED,
        /** It has more places than code reads a number of its size with, as a product of padded ones may. */
        MANY_PLACES,
        /** A decimal that is beyond a word and within {@link Wide}. One of the next two comes with it. */
        BROAD,
        TWO_WORDS,
        HUGE,
        /** Any other number that is beyond a word. */
        ENDLESS,
        /** A list whose elements cannot be reached by their index. */
        SEQUENTIAL,
        TEXT_KEYS,
        OTHER_KEYS,
        BEAN,
        /** It has to stay boxed, since something may ask for the object that it was read from. */
        ORIGIN,
        CONVERTED
    }

    /** Weak, so that a formula pins no class that it was given. */
    static final class WeakClass extends WeakReference<Class<?>> {
        private final int hash;

        WeakClass(Class<?> type) {
            super(type);
            this.hash = type.hashCode();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof WeakClass that && hash == that.hash && get() == that.get();
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private static final ValueTrait NEGATIVE = new ValueTrait(Feature.NEGATIVE, null, 0, null);
    private static final ValueTrait SEQUENTIAL = new ValueTrait(Feature.SEQUENTIAL, null, 0, null);
    private static final ValueTrait PADDED = new ValueTrait(Feature.PADDED, null, 0, null);

    private static final ValueTrait MANY_PLACES = new ValueTrait(Feature.MANY_PLACES, null, 0, null);

    static ValueTrait converted(Class<?> type) {
        return new ValueTrait(Feature.CONVERTED, null, 0, new WeakClass(type));
    }

    /** Reports what is true of a value. */
    static void of(Value value, Consumer<ValueTrait> report) {
        BusinessKind kind = BusinessKind.of(value);
        if (BusinessValue.originOf(value) != null) {
            report.accept(new ValueTrait(Feature.ORIGIN, kind, 0, null));
        } else if (kind == BusinessKind.NUMBER) {
            ofNumber(value, report);
        } else if (value instanceof ObjectValue object) {
            Map<?, ?> map = object.map();
            report.accept(
                    map == null
                            ? new ValueTrait(
                                    Feature.BEAN,
                                    kind,
                                    0,
                                    new WeakClass(object.host().getClass()))
                            : new ValueTrait(
                                    Hosts.hasTextKeys(map) ? Feature.TEXT_KEYS : Feature.OTHER_KEYS, kind, 0, null));
        } else if (value instanceof ListValue list && !(list.items() instanceof RandomAccess)) {
            report.accept(new ValueTrait(Feature.KIND, kind, 0, null));
            report.accept(SEQUENTIAL);
        } else {
            report.accept(new ValueTrait(Feature.KIND, kind, 0, null));
        }
    }

    private static void ofNumber(Value number, Consumer<ValueTrait> report) {
        int scale = Exact.scale(number);
        int places = Exact.places(number);
        if (Exact.unscaled(number) == Words.FAILED || scale > Tens.MOST) {
            Fraction x = Exact.fraction(number);
            boolean fits =
                    x.numerator().bitLength() < 2 * Long.SIZE && x.denominator().bitLength() < Long.SIZE;
            report.accept(new ValueTrait(fits ? Feature.TWO_WORDS : Feature.HUGE, BusinessKind.NUMBER, 0, null));
            boolean isBroad = x.isDecimal() && x.bits() < Wide.BITS && x.scale() <= Wides.MOST_PLACES;
            if (places > Wides.MOST_PLACES) {
                report.accept(MANY_PLACES);
            }
            report.accept(
                    new ValueTrait(isBroad ? Feature.BROAD : Feature.ENDLESS, null, isBroad ? x.scale() : 0, null));
            return;
        }
        report.accept(new ValueTrait(Feature.WORD, BusinessKind.NUMBER, scale, null));
        if (Exact.sign(number) < 0) {
            report.accept(NEGATIVE);
        }
        if (places > scale && places > JavaNumbers.MOST_UNPADDED) {
            report.accept(PADDED);
        }
        if (places > JavaNumbers.MOST_PLACES) {
            report.accept(MANY_PLACES);
        }
    }

    /** Returns the words for a value of which this is true. */
    String describe() {
        Class<?> named = type == null ? null : type.get();
        return switch (feature) {
            case KIND -> Objects.requireNonNull(kind).withArticle();
            case WORD -> "a number of scale " + scale;
            case NEGATIVE -> "negative";
            case SEQUENTIAL -> "a list that has to be walked";
            case PADDED, MANY_PLACES -> "padded with zeros";
            case TWO_WORDS, HUGE, BROAD, ENDLESS -> "a number that is no short decimal";
            case TEXT_KEYS -> "a map of texts";
            case OTHER_KEYS -> "a map whose keys are not texts";
            case BEAN, CONVERTED -> "of the class " + (named == null ? "that has been unloaded" : named.getName());
            case ORIGIN -> "an object that a function or a path may ask for";
        };
    }
}
