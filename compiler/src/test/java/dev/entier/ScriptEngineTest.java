package dev.entier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.entier.runtime.EntierException;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;

class ScriptEngineTest {
    private final ScriptEngineManager manager = new ScriptEngineManager();
    private final ScriptEngine engine = manager.getEngineByName("entier");

    @Test
    void givesPlainJavaResults() throws ScriptException {
        assertEquals(3L, engine.eval("1 + 2"));
        assertEquals(BigInteger.TWO.pow(100), engine.eval(new StringReader("2**100")));
        assertEquals(0.5, engine.eval("1 / 2.0"));
        assertEquals("a b", engine.eval("[list a b]"));
    }

    @Test
    void readsEveryScope() throws ScriptException {
        manager.put("a", 1);
        manager.put("b", 2);
        engine.put("b", 20);
        CompiledScript sum = ((Compilable) engine).compile("a + b");
        assertEquals(21L, sum.eval());
        assertEquals(301L, sum.eval(new SimpleBindings(new HashMap<>(Map.of("b", 300)))));
    }

    @Test
    void reportsThePlaceOfAnError() {
        ScriptException error = assertThrows(ScriptException.class, () -> engine.eval("1 +\n  missing"));
        assertEquals(List.of(2, 3), List.of(error.getLineNumber(), error.getColumnNumber()));
        assertInstanceOf(EntierException.class, error.getCause());
    }

    @Test
    void writesSourceThatItRuns() throws ScriptException {
        String text = "say \"$x\" [\\]";
        assertEquals(
                text,
                engine.eval(
                        engine.getFactory().getProgram("1", engine.getFactory().getOutputStatement(text))));
        assertEquals(2L, engine.eval(engine.getFactory().getMethodCallSyntax("1", "max", "2")));
    }
}
