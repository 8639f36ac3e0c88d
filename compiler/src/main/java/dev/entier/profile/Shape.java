package dev.entier.profile;

import com.google.common.collect.Sets;
import dev.entier.ir.Range;
import dev.entier.profile.ValueTrait.Feature;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.JavaNumbers;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the values in one place of a formula are taken to be like. It never changes. */
public final class Shape {
    public static final Shape EMPTY = new Shape(Set.of());

    /** A scale up to this, or up to two more than the least, does not crowd the others out of one word. */
    private static final int MODEST_SCALE = 6;

    /** Reading a broad decimal with so many more places than it has costs less than new code would. */
    private static final int SPARE_PLACES = 2;

    /** More classes than these are not worth a test each. */
    public static final int MOST_BEANS = 3;

    private final Set<ValueTrait> traits;
    private final Set<BusinessKind> kinds = EnumSet.noneOf(BusinessKind.class);
    private final Set<Feature> features = EnumSet.noneOf(Feature.class);

    /** A bit for each scale of a number that fitted a word. */
    private final int scales;

    /** Takes a set that nothing else will change. */
    Shape(Set<ValueTrait> traits) {
        this.traits = traits;
        int seen = 0;
        for (ValueTrait trait : traits) {
            features.add(trait.feature());
            if (trait.kind() != null) {
                kinds.add(trait.kind());
            }
            seen |= trait.feature() == Feature.WORD ? 1 << trait.scale() : 0;
        }
        this.scales = seen;
    }

    public static Shape of(Value value) {
        Set<ValueTrait> traits = new HashSet<>();
        ValueTrait.of(value, traits::add);
        return new Shape(traits);
    }

    public static Shape ofScale(int scale) {
        return of(DecimalValue.of(-1, scale, scale));
    }

    public Shape union(Shape other) {
        Set<ValueTrait> both = new LinkedHashSet<>(traits);
        both.addAll(other.traits);
        return new Shape(both);
    }

    boolean has(ValueTrait trait) {
        return traits.contains(trait);
    }

    /** Tells whether code for this shape takes what has a trait, as that for one scale takes the smaller ones. */
    boolean admits(ValueTrait trait) {
        return has(trait) || isBoxed() || (trait.feature() == Feature.WORD && scales >>> trait.scale() != 0);
    }

    /** Tells whether code that also took a trait would be hardly slower for the rest. */
    boolean takesCheaply(ValueTrait trait) {
        return switch (trait.feature()) {
            case KIND -> trait.kind() == BusinessKind.NULL || kinds.stream().allMatch(BusinessKind.NULL::equals);
            case WORD ->
                (kind() == BusinessKind.NUMBER || kind() == BusinessKind.NULL) && trait.scale() <= modestScale();
            case NEGATIVE, BROAD, ENDLESS, PADDED, SEQUENTIAL, CONVERTED -> true;
            case TEXT_KEYS, OTHER_KEYS -> kind() == BusinessKind.NULL || (isAlwaysMap() && !hasTextKeys());
            case BEAN ->
                kind() == BusinessKind.NULL
                        || (!beanClasses().isEmpty() && beanClasses().size() < MOST_BEANS);
            case TWO_WORDS, HUGE, MANY_PLACES, ORIGIN -> kind() == BusinessKind.NULL;
        };
    }

    /** Tells whether code for some of these values alone could be much quicker. */
    public boolean isCostly() {
        return isBoxed() || hasLarge() || hasManyPlaces() || (hasWords() && scale(true) > MODEST_SCALE);
    }

    /** Tells whether the values have to stay boxed. */
    public boolean isBoxed() {
        return kind() == null || features.contains(Feature.ORIGIN);
    }

    public boolean isEmpty() {
        return kinds.isEmpty();
    }

    public boolean mayBeNull() {
        return kinds.contains(BusinessKind.NULL);
    }

    /** Returns the one kind besides null, {@code NULL} if there is none, or null if there are several. */
    public @Nullable BusinessKind kind() {
        BusinessKind only = BusinessKind.NULL;
        for (BusinessKind kind : kinds) {
            if (kind != BusinessKind.NULL && only != BusinessKind.NULL) {
                return null;
            }
            only = kind == BusinessKind.NULL ? only : kind;
        }
        return only;
    }

    /** Returns the range to expect of a word. Without negative numbers, division and rounding have no signs to mind. */
    public Range range() {
        return features.contains(Feature.NEGATIVE) ? Range.SYMMETRIC : Range.of(0, Long.MAX_VALUE);
    }

    public boolean hasOneScale() {
        return Integer.bitCount(scales) == 1 && !isPadded();
    }

    public boolean hasWords() {
        return scales != 0;
    }

    public boolean isSequential() {
        return features.contains(Feature.SEQUENTIAL);
    }

    public boolean isPadded() {
        return features.contains(Feature.PADDED);
    }

    public boolean hasManyPlaces() {
        return features.contains(Feature.MANY_PLACES);
    }

    /** Tells whether some number was not a decimal in one word. */
    public boolean hasLarge() {
        return features.contains(Feature.TWO_WORDS) || hasHuge();
    }

    /** Tells whether some number was beyond two words, so that no fast path is worth trying. */
    public boolean hasHuge() {
        return features.contains(Feature.HUGE);
    }

    /** Tells whether some numbers were beyond a word, and all of those were decimals that four words hold. */
    public boolean isBroad() {
        return hasLarge() && features.contains(Feature.BROAD) && !features.contains(Feature.ENDLESS);
    }

    /** Returns the scale at which every decimal is whole, in one word or more. */
    public int broadScale() {
        return traits.stream().mapToInt(ValueTrait::scale).max().orElse(0);
    }

    /** Tells whether decimals in a word had several scales, of which the greatest may not leave room for them all. */
    public boolean hasLongTail() {
        return hasWords() && scale(true) > JavaNumbers.MOST_UNPADDED && Integer.bitCount(scales) > 1;
    }

    /** What is noted of large numbers counts for nothing while those are too rare to have code. */
    private Set<Feature> withoutLarge() {
        return Sets.difference(features, Set.of(Feature.BROAD, Feature.ENDLESS));
    }

    private int modestScale() {
        return Math.min(Tens.MOST, Math.max(MODEST_SCALE, scales == 0 ? 0 : Integer.numberOfTrailingZeros(scales) + 2));
    }

    /** Returns the scale at which to read: one that takes every number, or one that leaves out a few long ones. */
    public int scale(boolean widest) {
        return Integer.SIZE
                - 1
                - Integer.numberOfLeadingZeros(scales & ((2 << (widest ? Tens.MOST : modestScale())) - 1));
    }

    public boolean isAlwaysMap() {
        return kind() == BusinessKind.OBJECT && !features.contains(Feature.BEAN);
    }

    public boolean hasTextKeys() {
        return !features.contains(Feature.OTHER_KEYS);
    }

    /** Returns the classes of the objects if they are all beans of a few, and otherwise none. */
    public List<Class<?>> beanClasses() {
        List<Class<?>> classes = classes(Feature.BEAN);
        boolean maps = features.contains(Feature.TEXT_KEYS) || features.contains(Feature.OTHER_KEYS);
        return maps || classes.size() > MOST_BEANS ? List.of() : classes;
    }

    /** Returns the classes that had to be converted, in the order in which they were met. */
    public List<Class<?>> conversions() {
        return classes(Feature.CONVERTED);
    }

    private List<Class<?>> classes(Feature feature) {
        List<Class<?>> classes = new ArrayList<>();
        for (ValueTrait trait : traits) {
            Class<?> type = trait.feature() == feature && trait.type() != null
                    ? trait.type().get()
                    : null;
            if (type != null) {
                classes.add(type);
            }
        }
        return classes;
    }

    /** Broad decimals are all read alike, so it is no matter that some would fit a word. */
    private Set<Feature> withoutWords() {
        return Sets.difference(features, Set.of(Feature.WORD, Feature.NEGATIVE, Feature.PADDED));
    }

    private boolean hasNumbersLike(Shape other) {
        if (isBroad()) {
            int spare = other.broadScale() - broadScale();
            return withoutWords().equals(other.withoutWords()) && spare >= 0 && spare <= SPARE_PLACES;
        }
        return (hasLarge()
                        ? features.equals(other.features) && broadScale() == other.broadScale()
                        : withoutLarge().equals(other.withoutLarge()))
                && hasOneScale() == other.hasOneScale()
                && scale(true) == other.scale(true)
                && (scale(false) == other.scale(false) || Math.min(scale(false), other.scale(false)) > MODEST_SCALE);
    }

    /** Tells whether the code for the other would be as good as this one's own. */
    boolean servesAs(Shape other) {
        return hasNumbersLike(other)
                && kinds.equals(other.kinds)
                && Set.copyOf(classes(Feature.BEAN)).equals(Set.copyOf(other.classes(Feature.BEAN)))
                && Set.copyOf(conversions()).equals(Set.copyOf(other.conversions()));
    }
}
