package dev.entier.check;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.DeclaredType;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.NullValue;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a part of a formula may give. A declared type's null is left out: a rule that only a null gets through is wrong.
 *
 * @param kinds a double counts as a number
 * @param type the declared type, as far as it is known
 * @param element what the elements of a list may be, or the entries of a map
 * @param fields all the entries of a map that the formula made
 * @param constant the one value, if there is one
 * @param mixed whether the formula itself chooses between several kinds, so that each is likely to occur
 */
record StaticType(
        Set<BusinessKind> kinds,
        DeclaredType type,
        @Nullable StaticType element,
        @Nullable Map<String, StaticType> fields,
        @Nullable Value constant,
        boolean mixed) {
    static final StaticType ANYTHING = of(EnumSet.allOf(BusinessKind.class));
    /** Deeper lists and maps are not followed. */
    private static final int DEEPEST = 8;
    /** So many elements of a constant list tell what the rest are like. */
    private static final int MOST_ELEMENTS = 1_000;

    static StaticType of(Set<BusinessKind> kinds) {
        return of(kinds, DeclaredType.ANY);
    }

    static StaticType of(Set<BusinessKind> kinds, DeclaredType type) {
        Set<BusinessKind> plain = EnumSet.noneOf(BusinessKind.class);
        kinds.forEach(kind -> plain.add(kind.isNumeric() ? BusinessKind.NUMBER : kind));
        return new StaticType(
                plain, type, null, null, plain.equals(Set.of(BusinessKind.NULL)) ? NullValue.NULL : null, false);
    }

    static StaticType of(Value constant) {
        return new StaticType(
                of(Set.of(BusinessKind.of(constant))).kinds, DeclaredType.ANY, null, null, constant, false);
    }

    static StaticType listOf(StaticType element) {
        return new StaticType(Set.of(BusinessKind.LIST), DeclaredType.ANY, element.cut(DEEPEST), null, null, false);
    }

    static StaticType mapOf(Map<String, StaticType> fields) {
        return new StaticType(Set.of(BusinessKind.OBJECT), DeclaredType.ANY, null, fields, null, false);
    }

    static StaticType entry(StaticType key, StaticType value) {
        return mapOf(Map.of("key", key.loosened(), "value", value.loosened()));
    }

    /** Returns a map whose keys are not known, but whose {@linkplain #entry entries} are of a type. */
    static StaticType mapOf(DeclaredType type, StaticType entry) {
        return new StaticType(Set.of(BusinessKind.OBJECT), type, entry, null, null, false);
    }

    /** Returns what the {@code key} or the {@code value} of any of a map's entries may be. */
    StaticType ofEntry(String part) {
        if (fields != null && !fields.isEmpty()) {
            return part.equals("key")
                    ? of(EnumSet.of(BusinessKind.TEXT, BusinessKind.NUMBER))
                    : fields.values().stream()
                            .reduce(StaticType::or)
                            .orElseThrow()
                            .loosened();
        }
        return is(BusinessKind.OBJECT) && element != null && element.fields != null
                ? element.fields.getOrDefault(part, ANYTHING)
                : ANYTHING;
    }

    private StaticType cut(int depth) {
        return element == null
                ? this
                : depth == 0 ? of(kinds) : new StaticType(kinds, type, element.cut(depth - 1), fields, constant, mixed);
    }

    boolean isUnknown() {
        return kinds.size() == ANYTHING.kinds.size();
    }

    /** Tells whether this is of a kind, or else null. */
    boolean is(BusinessKind kind) {
        return kinds.contains(kind)
                && kinds.size() == (kinds.contains(BusinessKind.NULL) && kind != BusinessKind.NULL ? 2 : 1);
    }

    /** Returns this without its constant, unless that is null. */
    StaticType loosened() {
        return constant == null || constant.isNull()
                ? this
                : constant instanceof ListValue ? listOf(elements()) : of(kinds);
    }

    StaticType elements() {
        if (element != null && kinds.contains(BusinessKind.LIST)) {
            return element;
        }
        if (constant instanceof ListValue list) {
            return list.items().stream()
                    .limit(MOST_ELEMENTS)
                    .map(item -> of(list.read(Context.ofHost(), item)))
                    .reduce(StaticType::or)
                    .orElse(ANYTHING);
        }
        return ANYTHING;
    }

    StaticType or(StaticType other) {
        if (this == other) {
            return this;
        }
        Set<BusinessKind> both = EnumSet.copyOf(kinds);
        both.addAll(other.kinds);
        if (is(BusinessKind.NULL) || other.is(BusinessKind.NULL)) {
            StaticType known = is(BusinessKind.NULL) ? other.loosened() : loosened();
            return new StaticType(both, known.type, known.element, known.fields, known.constant, known.mixed);
        }
        boolean unlike = !isUnknown()
                && !other.isUnknown()
                && (mixed
                        || other.mixed
                        || kinds.stream().noneMatch(kind -> kind != BusinessKind.NULL && other.kinds.contains(kind)));
        boolean lists = kinds.contains(BusinessKind.LIST) && other.kinds.contains(BusinessKind.LIST);
        StaticType elements = lists
                ? (isEmptyList()
                        ? other.elements()
                        : other.isEmptyList() ? elements() : elements().or(other.elements()))
                : kinds.contains(BusinessKind.LIST) ? elements() : other.elements();
        return new StaticType(
                both,
                type.equals(other.type) ? type : DeclaredType.ANY,
                both.contains(BusinessKind.LIST) ? elements : null,
                null,
                null,
                unlike);
    }

    private boolean isEmptyList() {
        return constant instanceof ListValue list && list.items().isEmpty();
    }
}
