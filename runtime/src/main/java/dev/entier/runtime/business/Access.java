package dev.entier.runtime.business;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.FlatKeys;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.HostClass;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.host.Search;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.TimeValue;
import dev.entier.runtime.value.ValueReader;
import dev.entier.runtime.value.WrongKind;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * {@code a.b} and {@code a[i]}, applied to the container and the key.
 *
 * @param place the path up to here, by which errors name it
 * @param linkStart where in the source its last link starts
 * @param lenient whether what is absent, or lies behind a null, reads as null
 * @param flat what the path may mean if the key is absent
 */
public record Access(
        Place place,
        int linkStart,
        boolean lenient,
        @Nullable FlatKeys flat) implements Operation {
    @Override
    public String label() {
        return Errors.source(new Place(place.source(), linkStart, place.end())).strip();
    }

    @Override
    public List<Value> shownOperands(Value[] operands) {
        return List.of();
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        return apply(context, operands[0], operands[1]);
    }

    @Override
    public Value apply(Context context, Value container, Value key) {
        if (lenient && (container.isNull() || key.isNull())) {
            return NullValue.NULL;
        }
        Object found = find(context, container, key);
        return found == Lookups.MISSING
                ? NullValue.NULL
                : reader(context, container).read(found, this, context);
    }

    /** Returns the host's object under a key, or {@link Lookups#MISSING} for one that is absent and may be. */
    public @Nullable Object find(Context context, Value container, Value key) {
        Object found = switch (BusinessKind.of(container)) {
            case LIST -> element(context, container, key);
            case OBJECT -> entry(context, (ObjectValue) container, key);
            case DATE, LOCAL_DATE_TIME, INSTANT, TIME_OF_DAY, DURATION ->
                Getters.PUBLIC.read(((TimeValue) container).time(), Expect.text(key), this);
            case NUMBER, DOUBLE, TEXT, BOOLEAN, NULL -> ofOrigin(context, container, key);
        };
        if (found == Lookups.MISSING && !lenient) {
            throw absent(container, key, toString());
        }
        return found;
    }

    /**
     * What a container of the host's holds is read as that container was, which may have been with a private lookup.
     */
    private static ValueReader reader(Context context, Value container) {
        return container instanceof ObjectValue object && object.reader() != HostReader.PUBLIC
                ? object.reader()
                : HostReader.of(context);
    }

    /** Returns the path as the source spells it, which is what errors call its value. */
    @Override
    public String toString() {
        return place.source().substring(Math.max(place.start(), place.end() - 150), place.end());
    }

    private @Nullable Object ofOrigin(Context context, Value scalar, Value key) {
        Object origin = BusinessValue.originOf(scalar);
        if (origin == null || !HostClass.of(origin.getClass()).keepsOrigin()) {
            throw new WrongKind(scalar, BusinessKind.OBJECT);
        }
        return HostReader.of(context).property(origin, Expect.text(key), this);
    }

    private static @Nullable Object element(Context context, Value container, Value key) {
        if (key instanceof TextValue) {
            throw new WrongKind(container, BusinessKind.OBJECT);
        }
        Collection<?> items = Expect.list(context, container).items();
        int index = Expect.count(context, key);
        if (index < 0 || index >= items.size()) {
            return Lookups.MISSING;
        }
        if (items instanceof List<?> list && items instanceof RandomAccess) {
            return list.get(index);
        }
        return walkTo(context, items, index);
    }

    /** Returns the item at an index that a collection has. */
    public static @Nullable Object walkTo(Context context, Collection<?> items, int index) {
        context.spend(index);
        Iterator<?> rest = items.iterator();
        for (int i = 0; i < index; i++) {
            rest.next();
        }
        return rest.next();
    }

    private @Nullable Object entry(Context context, ObjectValue object, Value key) {
        Map<?, ?> map = object.map();
        if (map == null) {
            return key instanceof TextValue || Expect.asList(context, object) == null
                    ? ((HostReader) object.reader()).property(object.host(), Expect.text(key), this)
                    : element(context, object, key);
        }
        Object found = Search.entry(context, key, map, object.reader());
        return found == Lookups.MISSING && flat != null ? flat.find(map) : found;
    }

    private static EntierException absent(Value container, Value key, String subject) {
        String why = container instanceof ListValue list
                ? "index " + Errors.describe(key) + " is outside a list of "
                        + list.items().size()
                : "no such key as " + Errors.describe(key);
        return Errors.of(
                "can't read " + Errors.quote(subject) + ": " + why + "; follow it with ?? for a default",
                "ENTIER",
                "LOOKUP",
                "KEY");
    }
}
