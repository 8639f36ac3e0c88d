package dev.entier.emit;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.util.Textifier;
import org.objectweb.asm.util.TraceMethodVisitor;

/** Prints the instructions of a generated method. */
final class Disassembly {
    private Disassembly() {}

    static String of(byte[] bytes, String method) {
        Textifier printer = new Textifier();
        ClassVisitor selector = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                    int access, String name, String descriptor, String signature, String[] exceptions) {
                return name.equals(method) ? new TraceMethodVisitor(printer) : null;
            }
        };
        new ClassReader(bytes).accept(selector, ClassReader.SKIP_FRAMES);
        StringWriter text = new StringWriter();
        printer.print(new PrintWriter(text));
        return text.toString()
                .replaceAll("(?s) \\[\n.*?\n    ]", "")
                .replaceAll("(?m)^    MAX.*\n", "")
                .replaceAll("(java|dev)/([a-z]+/)+", "");
    }
}
