package dev.entier.emit;

import dev.entier.runtime.host.ClassCache;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.util.Printer;
import org.objectweb.asm.util.Textifier;
import org.objectweb.asm.util.TraceMethodVisitor;

/**
 * Finds the components of a record whose accessors only return a field, so that nobody can tell whether they are
 * called. Reflection does not say which those are. A bean's class file would prove nothing, since Hibernate rewrites
 * getters as it loads them.
 */
public final class PlainAccessors {
    /** The whole listing of such a method. */
    private static final String PLAIN = "\\s*ALOAD 0\\s+GETFIELD \\S+ : \\S+\\s+[AILFD]RETURN\\s+(MAX\\w+ = \\d+\\s*)*";

    private static final ClassCache<Set<String>> KNOWN = new ClassCache<>(PlainAccessors::find);

    private PlainAccessors() {}

    /** Returns the names of those components. There are none if the class file cannot be read. */
    public static Set<String> of(Class<?> type) {
        return type.isRecord() ? KNOWN.get(type) : Set.of();
    }

    private static Set<String> find(Class<?> record) {
        Listings listings = new Listings();
        try (InputStream file =
                record.getResourceAsStream("/" + record.getName().replace('.', '/') + ".class")) {
            new ClassReader(file).accept(listings, ClassReader.SKIP_DEBUG);
        } catch (IOException | IllegalArgumentException absentOrTooNew) {
            return Set.of();
        }
        return Stream.of(record.getRecordComponents())
                .filter(component -> listings.of(component.getAccessor()).matches(PLAIN))
                .map(RecordComponent::getName)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The code of a class's methods, as text. */
    private static final class Listings extends ClassVisitor {
        private final Map<String, Printer> methods = new HashMap<>();

        Listings() {
            super(Opcodes.ASM9);
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, @Nullable String signature, String @Nullable [] thrown) {
            Printer printer = new Textifier();
            methods.put(name + descriptor, printer);
            return new MethodVisitor(api, new TraceMethodVisitor(printer)) {
                @Override
                public void visitCode() {
                    printer.getText().clear();
                }
            };
        }

        String of(Method method) {
            Printer printer = methods.get(method.getName() + Type.getMethodDescriptor(method));
            return printer == null
                    ? ""
                    : printer.getText().stream().map(Object::toString).collect(Collectors.joining());
        }
    }
}
