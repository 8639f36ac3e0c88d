package dev.entier.typing.business;

import dev.entier.ir.Range;
import dev.entier.kernel.Words;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Fraction;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.ObjectValue;
import java.lang.ref.WeakReference;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the values in one place of a formula have been like. */
final class Shape {
    /** A scale up to this, or up to two more than the least, does not crowd the others out of one word. */
    private static final int MODEST_SCALE = 6;

    private final Set<BusinessKind> kinds = EnumSet.noneOf(BusinessKind.class);

    /** A bit for each scale of a number that fitted a word. */
    private int scales;

    private boolean negative;
    private boolean twoWords;
    private boolean large;
    private boolean maps;
    private boolean severalClasses;

    /** Weak, so that a formula pins no class that it was given. */
    private @Nullable WeakReference<Class<?>> bean;

    static Shape of(Value value) {
        Shape shape = new Shape();
        shape.see(value);
        return shape;
    }

    static Shape ofScale(int scale) {
        return of(DecimalValue.of(-1, scale, scale));
    }

    /** Takes in a value, and tells whether that changed anything. */
    boolean see(Value value) {
        long before = state();
        kinds.add(BusinessKind.of(value));
        if (value instanceof ObjectValue object) {
            seeClass(object.host() instanceof Map ? null : object.host().getClass());
        } else if (Exact.unscaled(value) != Words.FAILED
                && Math.max(Exact.scale(value), Exact.places(value)) <= Tens.MOST) {
            scales |= 1 << Exact.scale(value);
            negative |= Exact.sign(value) < 0;
        } else if (BusinessKind.of(value) == BusinessKind.NUMBER) {
            Fraction number = Exact.fraction(value);
            twoWords |= number.numerator().bitLength() < 2 * Long.SIZE
                    && number.denominator().bitLength() < Long.SIZE;
            large = true;
        }
        return state() != before;
    }

    private void seeClass(@Nullable Class<?> type) {
        maps |= type == null;
        if (type != null && bean == null) {
            bean = new WeakReference<>(type);
        }
        severalClasses |= type != null && bean != null && bean.get() != type;
    }

    private long state() {
        int flags = (twoWords ? 1 : 0)
                | (large ? 2 : 0)
                | (maps ? 4 : 0)
                | (severalClasses ? 8 : 0)
                | (bean != null ? 16 : 0)
                | (negative ? 32 : 0);
        return (long) scales << 32 | kinds.size() << 8 | flags;
    }

    Shape union(Shape other) {
        Shape both = new Shape();
        for (Shape shape : List.of(this, other)) {
            both.kinds.addAll(shape.kinds);
            both.scales |= shape.scales;
            both.negative |= shape.negative;
            both.twoWords |= shape.twoWords;
            both.large |= shape.large;
            both.maps |= shape.maps;
            both.severalClasses |= shape.severalClasses;
            if (shape.bean != null) {
                both.seeClass(shape.bean.get());
            }
        }
        return both;
    }

    boolean isEmpty() {
        return kinds.isEmpty();
    }

    boolean mayBeNull() {
        return kinds.contains(BusinessKind.NULL);
    }

    /** Returns the one kind besides null, {@code NULL} if there is none, or null if there are several. */
    @Nullable
    BusinessKind kind() {
        List<BusinessKind> others =
                kinds.stream().filter(kind -> kind != BusinessKind.NULL).toList();
        return others.isEmpty() ? BusinessKind.NULL : others.size() > 1 ? null : others.get(0);
    }

    /** Returns the range to expect of a word. Without negative numbers, division and rounding have no signs to mind. */
    Range range() {
        return negative ? Range.SYMMETRIC : Range.of(0, Long.MAX_VALUE);
    }

    boolean hasOneScale() {
        return Integer.bitCount(scales) == 1;
    }

    boolean hasWords() {
        return scales != 0;
    }

    /** Tells whether some number was not a decimal in one word. */
    boolean hasLarge() {
        return large;
    }

    /** Tells whether every number was beyond two words, so that no fast path is worth trying. */
    boolean isAlwaysHuge() {
        return large && !twoWords && scales == 0;
    }

    /** Returns the scale at which to read: one that takes every number, or one that leaves out a few long ones. */
    int scale(boolean widest) {
        int most = widest ? Tens.MOST : Math.max(MODEST_SCALE, Integer.numberOfTrailingZeros(scales) + 2);
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(scales & ((2 << Math.min(most, Tens.MOST)) - 1));
    }

    boolean isAlwaysMap() {
        return maps && bean == null;
    }

    /** Returns the one class of every object, or null. */
    @Nullable
    Class<?> beanClass() {
        return maps || severalClasses || bean == null ? null : bean.get();
    }
}
