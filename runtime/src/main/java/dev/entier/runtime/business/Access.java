package dev.entier.runtime.business;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.TimeValue;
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
 * @param lenient whether what is absent, or lies behind a null, reads as null
 */
public record Access(String label, Place place, boolean lenient) implements Operation {
    @Override
    public boolean showsOperands() {
        return false;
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
        String subject = subject();
        Object found = switch (BusinessKind.of(container)) {
            case LIST -> element(context, container, key);
            case OBJECT -> entry(context, (ObjectValue) container, key, subject);
            case DATE, LOCAL_DATE_TIME, INSTANT ->
                Getters.PUBLIC.read(((TimeValue) container).time(), Expect.text(key), subject);
            case NUMBER, DOUBLE, TEXT, BOOLEAN, NULL -> throw new WrongKind(container, BusinessKind.OBJECT);
        };
        if (found == Lookups.MISSING && !lenient) {
            throw absent(container, key, subject);
        }
        return found == Lookups.MISSING ? NullValue.NULL : HostReader.read(found, subject, context);
    }

    /** Returns the path as the source spells it. */
    public String subject() {
        return place.source().substring(Math.max(place.start(), place.end() - 150), place.end());
    }

    private static @Nullable Object element(Context context, Value container, Value key) {
        if (key instanceof TextValue) {
            throw new WrongKind(container, BusinessKind.OBJECT);
        }
        Collection<?> items = Expect.list(container).items();
        int index = Expect.count(context, key);
        if (index < 0 || index >= items.size()) {
            return Lookups.MISSING;
        }
        if (items instanceof List<?> list && items instanceof RandomAccess) {
            return list.get(index);
        }
        context.spend(index);
        Iterator<?> rest = items.iterator();
        for (int i = 0; i < index; i++) {
            rest.next();
        }
        return rest.next();
    }

    private static @Nullable Object entry(Context context, ObjectValue object, Value key, String subject) {
        if (!(object.host() instanceof Map<?, ?> map)) {
            return object.getters().read(object.host(), Expect.text(key), subject);
        }
        if (key instanceof TextValue name) {
            Object found = Lookups.entry(map, context.text(name));
            if (found != Lookups.MISSING) {
                return found;
            }
        }
        Object held = Search.find(context, key, map.keySet());
        return held == Lookups.MISSING ? held : map.get(held);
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
