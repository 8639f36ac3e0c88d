package dev.entier.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.entier.runtime.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads variables from a JSON object, with every digit of its numbers. Only this class loads Jackson. */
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
                    in, "the variables must be one object, such as {\"price\": 19.99}", in.currentTokenLocation());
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
