package dev.entier;

import static dev.entier.Checks.BYTECODE;
import static dev.entier.Checks.assertCollected;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LongRunningHostTest {
    @Test
    void manyFormulasFitASmallMetaspace() throws Exception {
        assertEquals("done", Checks.runAlone(Churn.class, "-XX:MaxMetaspaceSize=64m", "-Xmx256m"));
    }

    static final class Churn {
        public static void main(String[] arguments) {
            for (int i = 0; i < 100_000; i++) {
                String source = "x * 3 + " + i;
                assertEquals(6 + i, BYTECODE.evaluate(source, Map.of("x", 2)).toLong());
                assertThrows(EntierException.class, () -> BYTECODE.compile(source + " +"));
            }
            System.out.println("done");
        }
    }

    @Test
    void aHandleOnAChildLoadersTypesDoesNotPinIt(@TempDir Path folder) throws Exception {
        Path twice = Files.writeString(folder.resolve("Twice.java"), "public interface Twice { long of(long x); }");
        Path point = Files.writeString(folder.resolve("Point.java"), "public record Point(long x) {}");
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, twice.toString(), point.toString()));
        Expression survivor = BYTECODE.compile("x * 4 / 2");
        assertCollected(useChildLoader(survivor, folder));
        assertEquals(2, survivor.evaluate(1).toLong());
    }

    private static WeakReference<?> useChildLoader(Expression formula, Path folder) throws Exception {
        try (URLClassLoader child = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Class<?> twice = child.loadClass("Twice");
            assertEquals(1L << 62, twice.getMethod("of", long.class).invoke(formula.as(twice), 1L << 61));
            assertEquals(14, read(formula, child.loadClass("Point")).toLong());
            return new WeakReference<>(child);
        }
    }

    private static <T> Value read(Expression formula, Class<T> point) throws Exception {
        return formula.on(point).apply(point.getConstructor(long.class).newInstance(7L));
    }

    @Test
    void droppingAnEngineFreesItsClasses() throws Exception {
        LongUnaryOperator handle = Engine.create().compile("x * x % 7").as(LongUnaryOperator.class);
        assertEquals(0, handle.applyAsLong(Long.MAX_VALUE));
        WeakReference<?> generated = new WeakReference<>(handle.getClass());
        handle = null;
        assertCollected(generated);
    }

    @Test
    void sharedHandlesAreRightWhileTheyChangeTier() throws Exception {
        int threads = 4;
        List<Expression> formulas = IntStream.range(0, 40)
                .mapToObj(k -> Engine.create().compile("a + b - a + " + k))
                .toList();
        List<Object> samples = List.of(1, Long.MAX_VALUE, BigInteger.TEN.pow(30), "0x7");
        CyclicBarrier together = new CyclicBarrier(threads);
        Callable<Integer> work = () -> {
            int wrong = 0;
            for (int k = 0; k < formulas.size(); k++) {
                together.await(1, TimeUnit.MINUTES);
                for (int i = 0; i < 400; i++) {
                    Object b = i % 3 == 0 ? i : i % 3 == 1 ? String.valueOf(i) : BigInteger.valueOf(i);
                    wrong += formulas.get(k).evaluate(samples.get(i & 3), b).toLong() == i + k ? 0 : 1;
                }
            }
            return wrong;
        };
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        for (Future<Integer> wrong : pool.invokeAll(Collections.nCopies(threads, work))) {
            assertEquals(0, wrong.get());
        }
        pool.shutdown();
    }
}
