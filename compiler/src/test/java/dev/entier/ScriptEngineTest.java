package dev.entier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.entier.runtime.EntierException;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(strings = {"a}b", "{", "}{", "\\", "a\\\nb", "# ;"})
    void anOutputStatementMayHoldAnyText(String text) throws ScriptException {
        ScriptEngineFactory factory = engine.getFactory();
        assertEquals(text, engine.eval(factory.getProgram(factory.getOutputStatement(text))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"entier", "entier-business"})
    void keepsToTheInterfacesDocumentation(String name) throws ScriptException {
        ScriptEngine named = manager.getEngineByName(name);
        CompiledScript compiled = ((Compilable) named).compile("1");
        ScriptEngineFactory factory = named.getFactory();
        for (Executable call : List.<Executable>of(
                () -> named.eval("1", (ScriptContext) null),
                () -> named.eval("1 +", (ScriptContext) null),
                () -> named.eval("1", (Bindings) null),
                () -> named.eval((String) null),
                () -> named.eval((Reader) null),
                () -> ((Compilable) named).compile((String) null),
                () -> compiled.eval((ScriptContext) null),
                () -> factory.getParameter(null),
                () -> factory.getProgram("1", null),
                () -> factory.getMethodCallSyntax(null, "f"),
                () -> factory.getMethodCallSyntax("x", null),
                () -> factory.getMethodCallSyntax("x", "f", (String) null))) {
            assertThrows(NullPointerException.class, call);
        }
        assertEquals("MULTITHREADED", factory.getParameter("THREADING"));
    }
}
