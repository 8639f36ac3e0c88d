package dev.entier.run;

import dev.entier.core.program.Frame;
import dev.entier.emit.Failures;
import dev.entier.emit.Ladder;
import dev.entier.host.ResultType;
import dev.entier.ir.Signature;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.host.Lookups;
import dev.entier.typing.Typing;
import dev.entier.typing.business.Assumptions;
import dev.entier.typing.business.BusinessTyper;
import dev.entier.typing.business.Inputs;
import dev.entier.typing.business.Output;
import dev.entier.typing.business.Profile;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One way into a business formula, whose code follows the data.
 *
 * <p>The interpreter runs the first call, and every call that generated code gives up on, and notes what it sees. When
 * it has seen something new the code is generated again, each time after more misses than the last.
 */
final class Adaptive {
    /** Bounds the classes of one handle. The last generation has code for everything, seen or not. */
    private static final int MOST_GENERATIONS = 12;

    /** So many generations each follow a single miss. */
    private static final int EAGER_GENERATIONS = 3;

    private static final MethodHandle MISS = findMiss();

    private final Evaluator evaluator;
    private final Inputs inputs;
    private final JavaType result;
    private final HostReader reader;
    private final Class<?> anchor;
    private final Profile profile;
    private final Signature signature;
    private final MethodHandle interpreter;
    private final MutableCallSite site;
    private volatile int generations;

    /** Threads may lose each other's counts, which only delays the next generation. */
    private int misses;

    /** Takes a class that the handle holds anyway, so that its code may refer to those that live as long. */
    Adaptive(Evaluator evaluator, Profile profile, Inputs inputs, JavaType result, HostReader reader, Class<?> anchor) {
        this.evaluator = evaluator;
        this.profile = profile;
        this.inputs = inputs;
        this.result = result;
        this.reader = reader;
        this.anchor = anchor;
        this.signature = new Signature(
                inputs.types().stream()
                        .map(type -> type.isPrimitive()
                                ? Signature.Parameter.of(type)
                                : new Signature.Parameter(Signature.Passing.OBJECT))
                        .toList(),
                result.erasure() == double.class
                        ? Signature.Returns.DOUBLE
                        : result.erasure().isPrimitive() ? Signature.Returns.LONG : Signature.Returns.OBJECT);
        MethodType declared =
                MethodType.methodType(result.erasure(), inputs.types()).erase();
        MethodHandle miss = MISS.bindTo(this)
                .asCollector(0, Object[].class, declared.parameterCount())
                .asType(declared.appendParameterTypes(Frame.class));
        this.interpreter =
                MethodHandles.explicitCastArguments(miss, signature.type().appendParameterTypes(Frame.class));
        this.site = new MutableCallSite(declared);
        retarget(interpreter);
    }

    private static MethodHandle findMiss() {
        try {
            return MethodHandles.lookup()
                    .findVirtual(
                            Adaptive.class, "miss", MethodType.methodType(Object.class, Object[].class, Frame.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Adaptive.miss is out of reach", e);
        }
    }

    /** Returns what calls the latest code. HotSpot inlines through it, and compiles again when the code changes. */
    MethodHandle invoker() {
        return site.dynamicInvoker();
    }

    private void retarget(MethodHandle code) {
        MethodHandle frameless = MethodHandles.insertArguments(code, site.type().parameterCount(), (Object) null);
        site.setTarget(MethodHandles.explicitCastArguments(frameless, site.type()));
    }

    @Nullable
    Object miss(Object[] arguments, @Nullable Frame used) {
        Frame frame = Frame.ensure(used, evaluator.program(), reader);
        boolean learning = generations < MOST_GENERATIONS && evaluator.program().whole() != null && reader.isPlain();
        frame.observe(learning ? profile : null);
        Value value;
        try {
            value = evaluator.interpret(start(frame, arguments));
        } finally {
            if (learning && ++misses >= 1 << (2 * Math.max(0, generations - EAGER_GENERATIONS))) {
                regenerate();
            }
        }
        return new ResultType(result, evaluator.program()).convert(value);
    }

    @SuppressWarnings("unchecked") // Only Expression and Script call the way in for maps.
    private Frame start(Frame frame, Object[] arguments) {
        Object[] values = new Object[evaluator.program().slots().inputSlots().length];
        if (inputs instanceof Inputs.Arguments given) {
            Arrays.setAll(values, i -> arguments[given.positions()[i]]);
        } else if (inputs instanceof Inputs.InArray array) {
            Arrays.setAll(values, i -> ((Object[]) arguments[0])[array.positions()[i]]);
        } else {
            Arrays.fill(values, Lookups.MISSING);
            return frame.start(
                    values,
                    inputs instanceof Inputs.InBean bean
                            ? new BeanView(arguments[0], bean.type(), reader)
                            : (Map<String, ?>) arguments[0]);
        }
        return frame.start(values, Map.of());
    }

    private synchronized void regenerate() {
        misses = 0;
        if (generations < MOST_GENERATIONS && (profile.takeChange() || generations == 0)) {
            generations++;
            retarget(Failures.orElse(
                    () -> {
                        Ladder ladder = ladder(generations == MOST_GENERATIONS);
                        return ladder.generate(ladder.first());
                    },
                    interpreter));
        }
    }

    Ladder ladder(boolean isFinal) {
        Assumptions assumptions = new Assumptions(profile, reader, anchor, isFinal);
        Typing typing =
                BusinessTyper.of(evaluator.wholeUnit(), signature, inputs, new Output.Java(result), assumptions);
        return new Ladder(typing, interpreter, assumptions::hasLongScales);
    }
}
