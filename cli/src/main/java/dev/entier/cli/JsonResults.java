package dev.entier.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.entier.runtime.Value;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the results of a set as a JSON object, with every digit of their numbers. A time is its ISO text. */
final class JsonResults {
    private JsonResults() {}

    static String write(Map<String, Value> results) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            out.setPrettyPrinter(new DefaultPrettyPrinter(
                    Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER)));
            write(results, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(@Nullable Object given, JsonGenerator out) throws IOException {
        Object object = given instanceof Value value ? value.toObject() : given;
        if (object instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(plain(entry.getKey()));
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (object instanceof List<?> list) {
            out.writeStartArray();
            for (Object element : list) {
                write(element, out);
            }
            out.writeEndArray();
        } else if (object == null || object instanceof Number || object instanceof Boolean) {
            out.writeRawValue(plain(object));
        } else {
            out.writeString(object.toString());
        }
    }

    /** Spells a scalar as a formula does, which for a double is the same on every JDK. */
    static String plain(@Nullable Object scalar) {
        return scalar instanceof BigDecimal decimal
                ? decimal.toPlainString()
                : String.valueOf(scalar instanceof Double real ? Value.of(real) : scalar);
    }
}
