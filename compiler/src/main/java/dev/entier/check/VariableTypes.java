package dev.entier.check;

import dev.entier.core.program.Language;
import dev.entier.core.program.Node;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.host.DeclaredType;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.HostClass;
import dev.entier.runtime.host.Members;
import dev.entier.runtime.value.Suggestions;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is known of the variables before any run: nothing, the class that has them, or the class of each. */
public final class VariableTypes {
    public static final VariableTypes UNKNOWN = new VariableTypes(null, null);

    private final @Nullable Class<?> owner;
    private final @Nullable Map<String, Class<?>> classes;

    private VariableTypes(@Nullable Class<?> owner, @Nullable Map<String, Class<?>> classes) {
        this.owner = owner;
        this.classes = classes;
    }

    public static VariableTypes of(Class<?> owner) {
        return new VariableTypes(Objects.requireNonNull(owner), null);
    }

    public static VariableTypes of(Map<String, ? extends Class<?>> classes) {
        return new VariableTypes(null, Map.copyOf(classes));
    }

    /** In Tcl a dotted name is a path, which is followed by declared types alone, as far as the first map. */
    StaticType type(Node.Load load, Language language, DeclaredTypes types, Findings findings) {
        if (classes != null) {
            return inMap(classes, load, types, findings);
        }
        DeclaredType type = DeclaredType.of(owner == null ? Map.class : owner);
        for (String step : language == Language.TCL ? load.name().split("\\.", -1) : new String[] {load.name()}) {
            if (Map.class.isAssignableFrom(type.erasure()) || HostClass.isJsonTree(type.erasure())) {
                return StaticType.ANYTHING;
            }
            if (!Members.of(type.erasure()).has(step)) {
                return findings.error(Getters.unknown(type.erasure(), step, load.name()), load.place());
            }
            type = type.property(step);
        }
        return types.of(type);
    }

    private static StaticType inMap(
            Map<String, Class<?>> classes, Node.Load load, DeclaredTypes types, Findings findings) {
        Class<?> declared = classes.get(load.name());
        if (declared != null) {
            return types.of(DeclaredType.of(declared));
        }
        StaticType flat = underFlatKeys(classes, load.name() + ".", types);
        if (flat != null && load.flat() != null) {
            return flat;
        }
        EntierException unknown = Suggestions.unknown("variable", load.name(), classes.keySet());
        if (load.fallback() == null) {
            return findings.error(unknown, load.place());
        }
        findings.warn(unknown.reason(), load.place());
        return StaticType.ANYTHING;
    }

    /** Returns the map that keys such as {@code order.total} stand for, or null if none starts so. */
    private static @Nullable StaticType underFlatKeys(
            Map<String, Class<?>> classes, String prefix, DeclaredTypes types) {
        Map<String, StaticType> fields = new HashMap<>();
        classes.forEach((key, declared) -> {
            int dot = key.indexOf('.', prefix.length());
            if (key.startsWith(prefix) && dot < 0) {
                fields.put(key.substring(prefix.length()), types.of(DeclaredType.of(declared)));
            } else if (key.startsWith(prefix)) {
                fields.computeIfAbsent(
                        key.substring(prefix.length(), dot),
                        name -> underFlatKeys(classes, prefix + name + ".", types));
            }
        });
        return fields.isEmpty() ? null : StaticType.mapOf(fields);
    }
}
