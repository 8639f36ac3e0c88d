package dev.entier.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.entier.Backend;
import dev.entier.Engine;
import dev.entier.Expression;
import dev.entier.UserFunction;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import jakarta.json.Json;
import java.io.StringReader;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;

/** Each library's tree reads as the JSON that it holds. */
public class JsonTreesTest {
    private static final String ORDER = """
            {"number": 10, "other": 99, "text": "7", "open": true, "note": null, "huge": 123456789012345678901234567890,
             "lines": [{"price": 19.99, "count": 3}, {"price": 0.1, "count": 7}], "tags": ["a", "b"], "a.b": 5,
             "same": {"x": [1, {"y": 2.5}]}, "twin": {"x": [1.0, {"y": 2.5}]}}""";

    static Stream<Object> trees() throws Exception {
        return Stream.of(
                new ObjectMapper().readTree(ORDER),
                new ObjectMapper()
                        .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                        .readTree(ORDER),
                new JsonMapper().readTree(ORDER),
                JsonParser.parseString(ORDER),
                Json.createReader(new StringReader(ORDER)).readObject(),
                new JSONObject(ORDER));
    }

    @ParameterizedTest
    @MethodSource("trees")
    void readsATreeInPlace(Object tree) {
        """
        sum(doc.lines, l -> l.price * l.count) ==> 60.67
        doc.number + 1 ==> 11
        doc.number == doc.other ==> false
        [doc.note == null, doc.note ?? 1, doc.absent ?? 2, doc.array ?? 3] ==> [true, 1, 2, 3]
        doc.huge + 1 ==> 123456789012345678901234567891
        doc.open and doc.text == '7' and 'b' in doc.tags and 'note' in doc and 'x' not in doc ==> true
        [size(doc), size(doc.lines), doc.lines[1].count, doc.lines[2] ?? 0] ==> [11, 2, 7, 0]
        doc.same == doc.twin and doc.same == {'x': [1, {'y': 2.50}]} ==> true
        doc.same ==> {"x": [1, {"y": 2.5}]}
        doc.a.b ==> 5
        doc.open and doc.text == '7' and doc.number * 10 > doc.other ==> true
        doc.note ?? doc.number ==> 10
        doc.text + 1 ==> error: "+" needs two of one kind, but 1 is a number and doc.text is the text "7"
        doc.size ==> error: can't read "doc.size": no such key
        """.lines().map(line -> line.split(" ==> ")).forEach(test -> {
            String outcome = Levels.outcome(test[0], Map.of("doc", tree));
            assertEquals(
                    test[1], test[1].startsWith("error") ? outcome.substring(0, test[1].length()) : outcome, test[0]);
        });
    }

    @ParameterizedTest
    @MethodSource("trees")
    void aTreeIsAConstantLikeAnyOther(Object tree) {
        assertEquals(
                "[19.99, 0, true]",
                Levels.outcome(
                        Levels.builder().constant("doc", tree),
                        "[doc.lines[0].price, doc.note ?? 0, doc == x]",
                        Map.of("x", tree)));
    }

    public interface OfNode {
        String of(JsonNode node);
    }

    @Test
    void aFunctionGetsTheNodeItself() throws Exception {
        Engine.Builder builder = Levels.builder()
                .function(
                        "type",
                        UserFunction.of(OfNode.class, node -> node.getNodeType().name()));
        assertEquals(
                "OBJECT ARRAY NUMBER STRING BOOLEAN 11",
                Levels.outcome(
                        builder,
                        "n = doc.number; join([type(doc), type(doc.tags), type(n), type(doc.text),"
                                + " type(doc.open), n + 1], ' ')",
                        Map.of("doc", new ObjectMapper().readTree(ORDER))));
    }

    @ParameterizedTest
    @EnumSource(Backend.class)
    void aTreeHoldsTheVariablesOfOn(Backend backend) throws Exception {
        Expression total =
                Levels.builder().backend(backend).build().compile("sum(lines, l -> l.price * l.count) + a.b");
        Function<JsonNode, Value> jackson = total.on(JsonNode.class);
        Function<JsonElement, Value> gson = total.on(JsonElement.class);
        for (int call = 0; call < 3; call++) {
            assertEquals(
                    "65.67", jackson.apply(new ObjectMapper().readTree(ORDER)).toString());
            assertEquals("65.67", gson.apply(JsonParser.parseString(ORDER)).toString());
        }
        assertEquals(
                "the variables must be an object, not com.google.gson.JsonArray",
                assertThrows(EntierException.class, () -> gson.apply(JsonParser.parseString("[]")))
                        .reason());
    }
}
