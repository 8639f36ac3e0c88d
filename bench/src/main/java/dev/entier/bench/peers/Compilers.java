package dev.entier.bench.peers;

import clojure.java.api.Clojure;
import clojure.lang.IFn;
import dev.entier.Backend;
import dev.entier.Engine;
import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.ExpressionEvaluator;

/** The engines that compile to a method with primitive parameters. */
final class Compilers {
    private static final Engine ENGINE = Engine.create();

    private static final Engine EAGER =
            Engine.builder().backend(Backend.BYTECODE).build();

    private Compilers() {}

    /** Returns a handle that has its code from the first call. */
    static <T> T generated(String source, Class<T> type) {
        return EAGER.compile(source, "a", "b", "c").as(type);
    }

    static <T> T entier(String source, Class<T> type) {
        return ENGINE.compile(source, "a", "b", "c").as(type);
    }

    static <T> T janino(String source, Class<T> type) {
        return janino(source, type, "a", "b", "c");
    }

    static <T> T janino(String source, Class<T> type, String... parameters) {
        try {
            return new ExpressionEvaluator().createFastEvaluator(source, type, parameters);
        } catch (CompileException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static IFn.LLLO clojure(String body) {
        return (IFn.LLLO) evaluate("(fn [^long a ^long b ^long c] " + body + ")");
    }

    static Calls.Longs clojureToLong(String body) {
        return ((IFn.LLLL) evaluate("(fn ^long [^long a ^long b ^long c] (long " + body + "))"))::invokePrim;
    }

    static Calls.Reals clojureOfDoubles(String body) {
        return ((IFn.DDDD) evaluate("(fn ^double [^double a ^double b ^double c] " + body + ")"))::invokePrim;
    }

    private static Object evaluate(String form) {
        return Clojure.var("clojure.core", "eval").invoke(Clojure.read(form));
    }
}
