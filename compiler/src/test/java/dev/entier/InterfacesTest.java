package dev.entier;

import static dev.entier.Checks.BYTECODE;
import static dev.entier.Checks.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.entier.emit.GeneratedClasses;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Interfaces of many names and shapes, as what {@code as} implements and as user functions. */
@ExtendWith(GeneratedClasses.class)
public class InterfacesTest {
    private static final List<Engine> ENGINES =
            List.of(BYTECODE, Engine.builder().dialect(Dialect.BUSINESS).build());

    public interface Exact extends BiFunction<Long, Long, BigInteger> {}

    public interface Same<T> extends BinaryOperator<T> {}

    public interface Decimals extends Same<BigDecimal> {}

    public interface Narrowed extends BiFunction<Long, Long, Number> {
        @Override
        BigInteger apply(Long a, Long b);
    }

    public interface Sneaky {
        long of(long x) throws Throwable;
    }

    public record Throwing(long spare) {
        public long getX() throws Throwable {
            throw new Throwable("odd");
        }
    }

    /** Tries each name that generated classes use for a method or a field of their own. */
    @Test
    void aMethodMayHaveAnyName(@TempDir Path folder) throws Exception {
        Set<String> names = new TreeSet<>(List.of("run", "apply", "test", "call", "get", "invoke", "of", "lambda$0"));
        for (Engine engine : ENGINES) {
            Pattern.compile("[a-z][\\w$]*(?=\\()")
                    .matcher(engine.compile("a * b / 3").explain())
                    .results()
                    .map(MatchResult::group)
                    .filter(SourceVersion::isName)
                    .forEach(names::add);
        }
        List<String> files = new ArrayList<>();
        for (String name : names) {
            String type = "Job" + files.size();
            String text = "public interface %s { long %s(long a, long b); }".formatted(type, name);
            files.add(Files.writeString(folder.resolve(type + ".java"), text).toString());
        }
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, files.toArray(String[]::new)));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            for (int i = 0; i < files.size(); i++) {
                Class<?> type = loader.loadClass("Job" + i);
                for (Engine engine : ENGINES) {
                    Object job = engine.compile("a * b / 3").as(type);
                    assertEquals(4L, type.getMethods()[0].invoke(job, 2, 6));
                    assertEquals(1L << 62, type.getMethods()[0].invoke(job, 1L << 62, 3));
                }
            }
        }
    }

    @Test
    void typeArgumentsDecideTheTypes() {
        for (Engine engine : ENGINES) {
            Expression product = engine.compile("a * b");
            BiFunction<Long, Long, Number> bridged = product.as(Narrowed.class);
            for (long a : new long[] {2, 2, Long.MAX_VALUE}) {
                BigInteger expected = BigInteger.valueOf(a).multiply(BigInteger.TEN);
                assertEquals(expected, product.as(Exact.class).apply(a, 10L));
                assertEquals(expected, bridged.apply(a, 10L));
                assertEquals(
                        new BigDecimal(expected),
                        product.as(Decimals.class).apply(BigDecimal.valueOf(a), BigDecimal.TEN));
            }
        }
    }

    @Test
    void aFunctionGetsTheTypesOfItsTypeArguments() {
        for (Dialect dialect : PropertiesTest.dialects()) {
            Engine engine = Engine.builder()
                    .dialect(dialect)
                    .backend(Backend.BYTECODE)
                    .function("plus", UserFunction.of(Decimals.class, BigDecimal::add))
                    .build();
            assertEquals("5", engine.evaluate("plus(x, 3)", Map.of("x", 2)).toString());
        }
    }

    @Test
    void aBareThrowableArrivesAsACause() {
        for (Dialect dialect : PropertiesTest.dialects()) {
            Engine engine = Engine.builder()
                    .dialect(dialect)
                    .backend(Backend.BYTECODE)
                    .function("odd", UserFunction.of(Sneaky.class, x -> new Throwing(x).getX()))
                    .build();
            Expression call = engine.compile("odd(x)");
            LongUnaryOperator handle = call.as(LongUnaryOperator.class);
            Function<Throwing, Value> reader = engine.compile("x + 1").on(Throwing.class);
            for (Executable failing : List.<Executable>of(
                    () -> call.evaluate(1), () -> handle.applyAsLong(1), () -> reader.apply(new Throwing(0)))) {
                assertEquals(
                        Throwable.class, assertFails(failing, "odd").getCause().getClass());
                assertEquals(
                        Throwable.class, assertFails(failing, "odd").getCause().getClass());
            }
        }
    }
}
