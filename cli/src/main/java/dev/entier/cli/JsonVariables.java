package dev.entier.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.entier.runtime.Limits;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads variables from a JSON object, with every digit of its numbers. A call without JSON does not load Jackson. */
final class JsonVariables {
    private JsonVariables() {}

    static Map<String, @Nullable Object> parse(String text, String file) {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNumberLength(Limits.DEFAULT.maxSourceLength())
                        .build())
                .build();
        try (JsonParser in = factory.createParser(text)) {
            try {
                return variables(in);
            } catch (StreamConstraintsException e) {
                throw tooLarge(file, in, e.getOriginalMessage());
            } catch (JsonProcessingException e) {
                throw refusal(
                        file, e.getLocation() == null ? in.currentLocation() : e.getLocation(), e.getOriginalMessage());
            } catch (NumberFormatException e) {
                throw refusal(file, in.currentTokenLocation(), "this number is out of range");
            }
        } catch (IOException e) {
            throw new BadCall("cannot read " + file + ": " + e.getMessage());
        }
    }

    /** Reads an object of formulas, each of which is a text, a number or a boolean. */
    static Map<String, String> formulas(String text, String file) {
        Map<String, String> formulas = new LinkedHashMap<>();
        parse(text, file).forEach((name, source) -> {
            if (source == null || source instanceof Map || source instanceof List) {
                throw new BadCall(file + ": the formula \"" + name + "\" must be a text in quotes");
            }
            formulas.put(
                    name,
                    source instanceof BigDecimal number && Math.abs(number.scale()) < 100
                            ? number.toPlainString()
                            : source.toString());
        });
        return formulas;
    }

    private static BadCall tooLarge(String file, JsonParser in, String message) {
        StreamReadConstraints most = in.streamReadConstraints();
        String limit = message.contains("nesting")
                ? most.getMaxNestingDepth() + " levels of nesting"
                : message.startsWith("Number")
                        ? most.getMaxNumberLength() + " characters in a number"
                        : message.startsWith("Name")
                                ? most.getMaxNameLength() + " characters in a name"
                                : message.startsWith("String")
                                        ? most.getMaxStringLength() + " characters in a text"
                                        : "size (" + message + ")";
        return new BadCall(file + " passes the limit of " + limit + ", at line "
                + in.currentLocation().getLineNr() + ", column "
                + in.currentLocation().getColumnNr());
    }

    /** Jackson's message may go on to name its own settings, which a user cannot change. */
    private static BadCall refusal(String file, JsonLocation place, String message) {
        String cause = message.replaceAll(
                "(?s)(:? enable `| \\(not recognized as one| \\((start marker at|for \\w+ starting at)|, from `).*",
                "");
        return new BadCall(file + " is not valid JSON, at line " + place.getLineNr() + ", column "
                + Math.max(1, place.getColumnNr()) + ": " + cause);
    }

    private static Map<String, @Nullable Object> variables(JsonParser in) throws IOException {
        if (in.nextToken() != JsonToken.START_OBJECT) {
            throw new JsonParseException(
                    in, "it must be one object, such as {\"price\": 19.99}", in.currentTokenLocation());
        }
        Map<String, @Nullable Object> variables = object(in);
        if (in.nextToken() != null) {
            throw new JsonParseException(in, "there is more after the object", in.currentTokenLocation());
        }
        return variables;
    }

    private static Map<String, @Nullable Object> object(JsonParser in) throws IOException {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
            in.nextToken();
            object.put(name, value(in));
        }
        return object;
    }

    private static @Nullable Object value(JsonParser in) throws IOException {
        return switch (in.currentToken()) {
            case START_OBJECT -> object(in);
            case START_ARRAY -> {
                List<@Nullable Object> list = new ArrayList<>();
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    list.add(value(in));
                }
                yield list;
            }
            case VALUE_NUMBER_INT -> in.getNumberValue();
            case VALUE_NUMBER_FLOAT -> in.getDecimalValue();
            case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
            case VALUE_NULL -> null;
            default -> in.getText();
        };
    }
}
