package dev.entier.emit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.CheckClassAdapter;

/** Counts the classes that a test generates, and holds each to ASM's verifier and to the size that HotSpot compiles. */
public final class GeneratedClasses implements BeforeEachCallback, AfterEachCallback {
    private static final AtomicInteger COUNT = new AtomicInteger();

    public static int count() {
        return COUNT.get();
    }

    public static void startVerifying() {
        COUNT.set(0);
        ClassBuilder.inspector = GeneratedClasses::verify;
    }

    public static void failOnFailures() {
        Failures.listener = failure -> {
            throw new AssertionError("code could not be generated", failure);
        };
    }

    /** Runs work during which only so many more classes can be generated, and returns how many failed. */
    public static int whileFailing(int allowed, Runnable work) {
        AtomicInteger left = new AtomicInteger(allowed);
        AtomicInteger failures = new AtomicInteger();
        Failures.listener = failure -> failures.incrementAndGet();
        ClassBuilder.inspector = bytes -> {
            if (left.getAndDecrement() <= 0) {
                throw new VerifyError("a class that the test refuses");
            }
        };
        try {
            work.run();
        } finally {
            failOnFailures();
            stopVerifying();
        }
        return failures.get();
    }

    public static void stopVerifying() {
        ClassBuilder.inspector = bytes -> {};
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        startVerifying();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        stopVerifying();
    }

    private static void verify(byte[] bytes) {
        COUNT.incrementAndGet();
        StringWriter complaints = new StringWriter();
        CheckClassAdapter.verify(new ClassReader(bytes), false, new PrintWriter(complaints));
        assertEquals("", complaints.toString());
        ClassNode parsed = new ClassNode();
        new ClassReader(bytes).accept(parsed, 0);
        for (MethodNode method : parsed.methods) {
            CodeSizeEvaluator size = new CodeSizeEvaluator(null);
            method.accept(size);
            assertTrue(size.getMinSize() <= 8000, () -> method.name + " has " + size.getMinSize() + " bytes");
        }
    }
}
