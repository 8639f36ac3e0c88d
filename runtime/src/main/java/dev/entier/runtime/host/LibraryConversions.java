package dev.entier.runtime.host;

import java.time.LocalTime;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The classes of libraries that Entier does not depend on. They are known by name, and called through handles. */
final class LibraryConversions {
    private static final String JACKSON_2 = "com.fasterxml.jackson.databind.node.";
    private static final String JACKSON_3 = "tools.jackson.databind.node.";

    private static final Set<String> TREES = Set.of(
            "com.fasterxml.jackson.databind.JsonNode",
            "tools.jackson.databind.JsonNode",
            "com.google.gson.JsonElement",
            "org.json.JSONObject",
            "org.json.JSONArray",
            "jakarta.json.JsonValue",
            "javax.json.JsonValue");

    private static final Map<String, String> OBJECTS = Map.of(
            "com.fasterxml.jackson.databind.JsonNode", JACKSON_2 + "ObjectNode",
            "tools.jackson.databind.JsonNode", JACKSON_3 + "ObjectNode",
            "com.google.gson.JsonElement", "com.google.gson.JsonObject");

    private LibraryConversions() {}

    /** A class of a release that lacks one of the methods is read as the bean that it is. */
    static HostClass.@Nullable Conversion find(Class<?> type) {
        for (Class<?> known : HostMethod.supertypes(type)) {
            try {
                HostClass.Conversion conversion = named(known);
                if (conversion != null) {
                    return conversion;
                }
            } catch (ReflectiveOperationException otherRelease) {
                return null;
            }
        }
        return null;
    }

    private static HostClass.@Nullable Conversion named(Class<?> type) throws ReflectiveOperationException {
        return switch (type.getName()) {
            case JACKSON_2 + "ObjectNode" -> object(type, "get", "fieldNames", "size");
            case JACKSON_3 + "ObjectNode" -> object(type, "get", "propertyNames", "size");
            case "com.google.gson.JsonObject" -> object(type, "get", "keySet", "size");
            case "org.json.JSONObject" -> object(type, "opt", "keySet", "length");
            case JACKSON_2 + "ArrayNode", JACKSON_3 + "ArrayNode", "com.google.gson.JsonArray" ->
                array(type, "get", "size");
            case "org.json.JSONArray" -> array(type, "opt", "length");
            case JACKSON_2 + "NumericNode", JACKSON_3 + "NumericNode" -> result(type, "numberValue");
            case JACKSON_2 + "BooleanNode", JACKSON_3 + "BooleanNode" -> result(type, "booleanValue");
            case JACKSON_2 + "TextNode", JACKSON_2 + "BinaryNode" -> result(type, "asText");
            case JACKSON_3 + "StringNode" -> result(type, "stringValue");
            case JACKSON_3 + "BinaryNode" -> result(type, "asString");
            case JACKSON_2 + "POJONode", JACKSON_3 + "POJONode" -> result(type, "getPojo");
            case JACKSON_2 + "NullNode",
                    JACKSON_3 + "NullNode",
                    JACKSON_2 + "MissingNode",
                    JACKSON_3 + "MissingNode",
                    "com.google.gson.JsonNull",
                    "org.json.JSONObject$Null" -> node -> null;
            case "com.google.gson.JsonPrimitive" -> gsonPrimitive(type);
            case "jakarta.json.JsonNumber", "javax.json.JsonNumber" -> result(type, "bigDecimalValue");
            case "jakarta.json.JsonString", "javax.json.JsonString" -> result(type, "getString");
            case "jakarta.json.JsonValueImpl", "javax.json.JsonValueImpl" -> LibraryConversions::jsonWord;
            case "com.google.common.base.Optional" -> result(type, "orNull");
            case "java.sql.Date" -> result(type, "toLocalDate");
            case "java.sql.Time" -> sqlTime(type);
            default -> null;
        };
    }

    private static HostClass.Conversion result(Class<?> type, String method) throws ReflectiveOperationException {
        return HostMethod.find(type, method)::call;
    }

    private static HostClass.Conversion object(Class<?> type, String member, String names, String size)
            throws ReflectiveOperationException {
        JsonObjectView.Methods methods = new JsonObjectView.Methods(
                HostMethod.byName(type, member), HostMethod.find(type, names), HostMethod.find(type, size));
        return node -> new JsonObjectView(node, methods);
    }

    private static HostClass.Conversion array(Class<?> type, String element, String size)
            throws ReflectiveOperationException {
        JsonArrayView.Methods methods =
                new JsonArrayView.Methods(HostMethod.find(type, element, int.class), HostMethod.find(type, size));
        return node -> new JsonArrayView(node, methods);
    }

    private static HostClass.Conversion gsonPrimitive(Class<?> type) throws ReflectiveOperationException {
        HostMethod isNumber = HostMethod.find(type, "isNumber");
        HostMethod isBoolean = HostMethod.find(type, "isBoolean");
        HostMethod number = HostMethod.find(type, "getAsNumber");
        HostMethod truth = HostMethod.find(type, "getAsBoolean");
        HostMethod text = HostMethod.find(type, "getAsString");
        return node -> {
            if (Boolean.TRUE.equals(isNumber.call(node))) {
                return number.call(node);
            }
            return Boolean.TRUE.equals(isBoolean.call(node)) ? truth.call(node) : text.call(node);
        };
    }

    /** Jakarta's {@code true}, {@code false} and {@code null} are of one class. */
    private static @Nullable Object jsonWord(Object word) {
        String text = word.toString();
        return text.equals("null") ? null : text.equals("true");
    }

    /** {@code toLocalTime} drops the milliseconds that a driver has delivered. */
    @SuppressWarnings("JavaUtilDate") // It is the host's.
    private static HostClass.Conversion sqlTime(Class<?> type) throws ReflectiveOperationException {
        HostMethod local = HostMethod.find(type, "toLocalTime");
        return time -> ((LocalTime) Objects.requireNonNull(local.call(time)))
                .withNano(Math.floorMod(((Date) time).getTime(), 1_000) * 1_000_000);
    }

    static boolean isJsonTree(Class<?> type) {
        return HostMethod.supertypes(type).stream().map(Class::getName).anyMatch(TREES::contains);
    }

    static @Nullable Class<?> jsonObjects(Class<?> type) {
        for (Class<?> known : HostMethod.supertypes(type)) {
            try {
                Class<?> objects = OBJECTS.containsKey(known.getName())
                        ? Class.forName(OBJECTS.get(known.getName()), false, known.getClassLoader())
                        : null;
                if (objects != null && type.isAssignableFrom(objects) && find(objects) != null) {
                    return objects;
                }
            } catch (ClassNotFoundException otherRelease) {
                return null;
            }
        }
        return null;
    }
}
