package dev.entier.host;

import dev.entier.core.program.Program;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.DeclaredType;
import dev.entier.runtime.host.Snapshot;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.WrongKind;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A Java type that takes a value, with the declared types of a list's elements or of a map's keys and values.
 *
 * @param erasure what an object must be an instance of, where its type is none of ours
 * @param parts none unless a list or a map asks more of them than to be objects
 */
public record Receiver(JavaType type, Class<?> erasure, List<Receiver> parts) {
    static Receiver of(DeclaredType declared) {
        JavaType type = Objects.requireNonNullElse(JavaType.find(declared.erasure()), JavaType.OBJECT);
        boolean hasParts = (type == JavaType.LIST || type == JavaType.MAP)
                && declared.arguments().stream().anyMatch(part -> part.erasure() != Object.class);
        return new Receiver(
                type,
                declared.erasure(),
                hasParts ? declared.arguments().stream().map(Receiver::of).toList() : List.of());
    }

    /** Returns a handle that converts the result of a program. */
    public MethodHandle converter(Program program) {
        try {
            MethodType result = MethodType.methodType(Object.class, Program.class, Value.class);
            return MethodHandles.lookup().bind(this, "result", result).bindTo(program);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Receiver.result is out of reach", e);
        }
    }

    @Nullable
    Object result(Program program, Value value) {
        try {
            return convert(
                    value,
                    new Context(program.settings().dialect(), program.settings().limits()));
        } catch (EntierException e) {
            throw e.at(program.place());
        }
    }

    @Nullable
    Object convert(Value value, Context context) {
        if (!parts.isEmpty() && !value.isNull()) {
            return type == JavaType.LIST ? list(Expect.list(value), context) : map(value, context);
        }
        Object object = type.convert(value, context);
        if (type == JavaType.OBJECT && object != null && !erasure.isInstance(object)) {
            throw Errors.of(
                    "expected a " + erasure.getName() + " but got " + WrongKind.describe(value), "ENTIER", "KIND");
        }
        return object;
    }

    private List<@Nullable Object> list(ListValue list, Context context) {
        List<@Nullable Object> objects = new ArrayList<>();
        for (Object item : list.items()) {
            context.allocate(48);
            objects.add(parts.get(0).convert(list.read(context, item), context));
        }
        return Collections.unmodifiableList(objects);
    }

    private Map<@Nullable Object, @Nullable Object> map(Value value, Context context) {
        if (!(value instanceof ObjectValue given)) {
            throw new WrongKind(value, BusinessKind.OBJECT);
        }
        ObjectValue object = given.host() instanceof Map ? given : (ObjectValue) Snapshot.whole(context, given);
        Map<@Nullable Object, @Nullable Object> objects = new LinkedHashMap<>();
        object.entries().forEach((key, entry) -> {
            context.allocate(96);
            objects.put(
                    parts.get(0).convert(object.read(context, key), context),
                    parts.get(1).convert(object.read(context, entry), context));
        });
        return Collections.unmodifiableMap(objects);
    }
}
