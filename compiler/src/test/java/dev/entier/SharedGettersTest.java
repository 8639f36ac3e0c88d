package dev.entier;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.entier.emit.PlainAccessors;
import dev.entier.host.Property;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What cool handles share to read an object changes neither what they may reach nor what they answer. */
public class SharedGettersTest {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Marked {}

    public record Order(int count, @Marked long total, double weight, String note, int discount, int code) {
        @Override
        public int discount() {
            throw new IllegalStateException("none was agreed");
        }

        @Override
        public int code() {
            return code + 1;
        }

        public int note(int other) {
            return count;
        }
    }

    public record Loose(Object a, Object b) {}

    public record Box(Object content) {}

    private record Secret(int pin) {}

    private static final Engine BUSINESS =
            Engine.builder().dialect(Dialect.BUSINESS).build();

    @Test
    void anAccessorIsPlainIfItOnlyReturnsAField() {
        assertEquals(Set.of("count", "total", "weight", "note"), PlainAccessors.of(Order.class));
        assertEquals(Set.of(), PlainAccessors.of(PropertiesTest.Base.class));
    }

    @ParameterizedTest
    @EnumSource(Backend.class)
    void tclCallsAnAccessorThatItsAnswerDoesNotNeed(Backend backend) {
        Engine engine = Engine.builder().backend(backend).build();
        Order order = new Order(1, 2, 3, "", 4, 5);
        Function<Order, Value> failing =
                engine.compile("count > 0 || discount > 0").on(Order.class);
        assertThrows(EntierException.class, () -> failing.apply(order));
        assertEquals(
                9,
                engine.compile("count + total + code")
                        .on(Order.class)
                        .apply(order)
                        .toLong());
    }

    @Test
    void aRecordThatIsReadOnDemandAnswersAsInTheInterpreter() {
        Object[] values = {null, 0, 7L, "7", "x", 2.5, new Object()};
        Engine interpreter = Engine.builder().backend(Backend.INTERPRETER).build();
        for (String source : List.of("a > 0 || b > 0", "a * 2 + b > 9", "a eq \"x\" ? b : 1")) {
            Function<Loose, Value> cool = Engine.create().compile(source).on(Loose.class);
            Function<Loose, Value> reference = interpreter.compile(source).on(Loose.class);
            assertEquals(outcome(reference, null), outcome(cool, null));
            for (Object a : values) {
                for (Object b : values) {
                    assertEquals(outcome(reference, new Loose(a, b)), outcome(cool, new Loose(a, b)));
                }
            }
        }
    }

    private static <T> String outcome(Function<T, Value> handle, T object) {
        try {
            return handle.apply(object).toString();
        } catch (EntierException e) {
            return e.getMessage();
        }
    }

    @Test
    void lookupsThatReachAGetterShareIt() {
        assertSame(
                Property.source(List.of("pin"), Secret.class, MethodHandles.lookup()),
                Property.source(List.of("pin"), Secret.class, MethodHandles.lookup()));
    }

    @Test
    void aLookupGainsNothingFromAnother() {
        Expression formula = BUSINESS.compile("content.pin");
        Box box = new Box(new Secret(7));
        assertEquals(7, formula.on(Box.class, MethodHandles.lookup()).apply(box).toLong());
        assertThrows(EntierException.class, () -> formula.on(Box.class).apply(box));
        assertThrows(EntierException.class, () -> formula.evaluate(Map.of("content", box.content())));
    }

    @Test
    void eachHandleKeepsItsPropertiesAsMoreAreUsedThanOneSwitchTakes() throws ReflectiveOperationException {
        int count = 70;
        Class<?> type = classOfFields(count);
        Object wide = type.getConstructor().newInstance();
        List<Supplier<Value>> calls = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            type.getField("p" + i).setInt(wide, i);
            calls.add(call(BUSINESS.compile("p" + i + " * 100 + p" + i / 2), type, wide));
        }
        for (int i = 0; i < count; i++) {
            assertEquals(i * 100 + i / 2, calls.get(i).get().toLong());
        }
    }

    private static <T> Supplier<Value> call(Expression formula, Class<T> type, Object object) {
        Function<T, Value> handle = formula.on(type);
        return () -> handle.apply(type.cast(object));
    }

    private static Class<?> classOfFields(int count) throws IllegalAccessException {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "dev/entier/ManyFields", null, "java/lang/Object", null);
        for (int i = 0; i < count; i++) {
            writer.visitField(Opcodes.ACC_PUBLIC, "p" + i, "I", null, null);
        }
        MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        return MethodHandles.lookup().defineClass(writer.toByteArray());
    }
}
