package dev.entier.runtime.host;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.StoredFormat;
import dev.entier.runtime.value.TextValue;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The serial form of a list or an object, from format 3. The names of this class and its components are part of the
 * format.
 *
 * @param kind {@code list}, {@code set}, {@code unordered set}, {@code map}, {@code bean}, or {@code object} for one
 *     that is stored as it is
 * @param parts the elements, or the keys and values in turn. A bean that is an {@code Iterable} ends in its elements.
 * @param type of a bean, what decides its equality, and then the names of its class and of those that it extends
 * @param host the comparator of a set or a map, or the object that an {@code equals} needs
 */
public record StoredContainer(
        int format,
        String kind,
        Value[] parts,
        String[] type,
        @Nullable Object host) implements Serializable {
    /** Returns the form of a list or a map. */
    public static StoredContainer plain(String kind, Value[] parts) {
        return of(kind, Arrays.asList(parts), null);
    }

    private static StoredContainer of(String kind, Collection<?> parts, @Nullable Object host) {
        return new StoredContainer(StoredFormat.CURRENT, kind, parts.toArray(new Value[0]), new String[0], host);
    }

    static StoredContainer of(Value container) {
        Value copy = Snapshot.whole(Context.ofHost(), container);
        if (copy instanceof ListValue list) {
            return list.items() instanceof ValueSet set
                    ? of(Equality.hasOrder(set) ? "set" : "unordered set", set, comparator(set))
                    : of("list", list.items(), null);
        }
        Object host = ((ObjectValue) copy).host();
        List<Value> parts = new ArrayList<>();
        if (host instanceof ValueMap map) {
            map.forEach((key, value) -> Collections.addAll(parts, key, value));
            return of("map", parts, comparator(map.keySet()));
        }
        if (!(host instanceof BeanCopy bean)) {
            return of("object", parts, host);
        }
        bean.properties().forEach((name, value) -> Collections.addAll(parts, new TextValue(name), value));
        if (bean.elements() != null) {
            parts.add(bean.elements());
        }
        boolean needed = bean.type().identity() != BeanClass.Identity.PROPERTIES && travels(bean.original());
        String[] type = Stream.concat(Stream.of(bean.type().identity().name()), bean.type().lineage().stream())
                .toArray(String[]::new);
        return new StoredContainer(
                StoredFormat.CURRENT, "bean", parts.toArray(new Value[0]), type, needed ? bean.original() : null);
    }

    /** Of a comparator that cannot travel, all that is kept is whether it ignores case. */
    private static @Nullable Object comparator(ValueSet set) {
        if (set.comparator() == null || travels(set.comparator())) {
            return set.comparator();
        }
        return Snapshot.ignoresCase(set, set) ? String.CASE_INSENSITIVE_ORDER : null;
    }

    private static boolean travels(@Nullable Object object) {
        try (ObjectOutputStream trial = new ObjectOutputStream(OutputStream.nullOutputStream())) {
            trial.writeObject(object);
            return true;
        } catch (IOException notSerializable) {
            return false;
        }
    }

    /** Returns the value, or throws if the parts are not those of one. */
    public Value open() {
        Context context = Context.ofHost();
        List<Value> all = List.of(parts);
        return switch (kind) {
            case "list" -> ListValue.of(context, all, HostReader.PUBLIC);
            case "set", "unordered set" ->
                ListValue.of(context, set(context, all, kind.equals("set")), HostReader.PUBLIC);
            case "map" ->
                ValueMap.object(
                        context,
                        set(context, everyOther(0), true),
                        everyOther(1).toArray(new Value[0]));
            case "bean" -> bean(context);
            case "object" -> ObjectValue.view(Objects.requireNonNull(host), HostReader.PUBLIC);
            default -> throw new IllegalArgumentException("unknown kind " + Errors.quote(kind));
        };
    }

    private List<Value> everyOther(int first) {
        return IntStream.range(0, (kind.equals("bean") ? parts.length : parts.length + 1) / 2)
                .mapToObj(i -> parts[2 * i + first])
                .toList();
    }

    @SuppressWarnings("unchecked") // A comparator that is given another type throws, and that is caught.
    private ValueSet set(Context context, List<Value> elements, boolean ordered) {
        ValueSet set = new ValueSet(ordered);
        elements.forEach(element -> set.append(context, element));
        if (host != null) {
            set.compareBy((Comparator<Object>) host);
        }
        return set;
    }

    private Value bean(Context context) {
        Map<String, Value> properties = new LinkedHashMap<>();
        Iterator<Value> values = everyOther(1).iterator();
        everyOther(0).forEach(name -> properties.put(Expect.text(name), values.next()));
        BeanClass copied = new BeanClass(
                List.of(type).subList(1, type.length),
                List.copyOf(properties.keySet()),
                BeanClass.Identity.valueOf(type[0]),
                false);
        ListValue elements = parts.length % 2 == 0 ? null : (ListValue) parts[parts.length - 1];
        return ObjectValue.of(
                context, new BeanCopy(copied, properties, elements, host), properties.values(), HostReader.PUBLIC);
    }

    private Object readResolve() throws InvalidObjectException {
        return StoredFormat.open("Value", format, this::open);
    }
}
