package dev.entier.emit;

import com.google.common.base.Suppliers;
import dev.entier.core.program.Frame;
import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.ir.Mode;
import dev.entier.ir.Signature;
import dev.entier.ir.TypedCode;
import dev.entier.ir.Unit;
import dev.entier.runtime.Value;
import dev.entier.typing.tcl.Typer;
import java.lang.invoke.CallSite;
import java.lang.invoke.ConstantCallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * The code of one unit for one signature, from the fastest {@link Mode} that suits it to one that cannot fail.
 *
 * <p>Each mode is a static method in a class of its own. Code that gives up calls the next through {@code
 * invokedynamic}, so that class is made only if it is ever needed.
 */
public final class Tiers {
    private static final String RUN = "run";
    private static final String TRAPS = "traps";

    /** A thrown trap costs as much as thousands of evaluations. */
    private static final int MOST_TRAPS = 4;

    private static final Handle LINK = new Handle(
            Opcodes.H_INVOKESTATIC,
            Tiers.class.getName().replace('.', '/'),
            "link",
            MethodType.methodType(CallSite.class, Lookup.class, String.class, MethodType.class, int.class)
                    .toMethodDescriptorString(),
            false);

    private final Unit unit;
    private final Signature signature;

    /** Made on first need, since a unit that is only boxed may have more parameters than a method can. */
    private final Supplier<MethodType> type;

    private final Function<@Nullable Object[], Value> boxed;
    private final Map<Mode, MethodHandle> linked = new EnumMap<>(Mode.class);

    /** Takes, for a whole expression, what evaluates it part by part from its boxed arguments. */
    public Tiers(Unit unit, Signature signature, Function<@Nullable Object[], Value> boxed) {
        this.unit = unit;
        this.signature = signature;
        this.boxed = boxed;
        this.type = Suppliers.memoize(
                () -> unit.part() ? signature.type().appendParameterTypes(Frame.class) : signature.type());
    }

    Signature signature() {
        return signature;
    }

    /** Returns the code for the first mode. A part always has side effects: it writes to its frame. */
    public TypedCode first() {
        return from(unit.part() ? Mode.EXACT : Mode.TRAPPING);
    }

    private TypedCode from(Mode mode) {
        Node body = unit.body();
        if (body == null || mode == Mode.BOXED) {
            return Typer.boxed(unit, signature);
        }
        if (mode == Mode.EXACT) {
            TypedCode exact = body.weight() > Program.PART_WEIGHT ? null : Typer.type(unit, signature, mode);
            return exact != null && exact.fitsMethod() ? exact : from(Mode.BOXED);
        }
        TypedCode typed = Typer.type(unit, signature, mode);
        return typed.canSpeculate() ? typed : from(Mode.EXACT);
    }

    /** Links a call that is named after the first mode that it may use. */
    static CallSite link(Lookup caller, String mode, MethodType called, int datum) throws IllegalAccessException {
        Tiers tiers = (Tiers) Objects.requireNonNull(MethodHandles.classData(caller, "_", Object[].class))[datum];
        return new ConstantCallSite(tiers.handle(Mode.valueOf(mode)).asType(called));
    }

    private synchronized MethodHandle handle(Mode mode) {
        return linked.computeIfAbsent(mode, key -> {
            ClassBuilder builder = new ClassBuilder(Object.class);
            write(builder, from(mode));
            return builder.staticMethod(RUN, type.get());
        });
    }

    /** Calls the method that {@link #write} adds, on arguments that are on the stack. A part takes its frame last. */
    void call(Code code) {
        code.invokeOwn(RUN, type.get());
    }

    /** Adds the method for typed code to a class. */
    void write(ClassBuilder builder, TypedCode typed) {
        Code code = builder.method(true, RUN, type.get());
        int[] parameters = new int[signature.parameters().size()];
        Arrays.setAll(parameters, code::parameter);
        if (typed.mode().isSpeculative()) {
            speculate(code, typed, parameters);
        } else if (typed.mode() == Mode.EXACT) {
            Body body = Body.exact(code, typed, parameters, frame(code));
            body.compute();
            body.pushResult();
        } else {
            evaluateBoxed(
                    code, typed, i -> Conversions.box(code, type.get().parameterType(i), () -> code.loadParameter(i)));
        }
        code.returnTop();
        code.end();
    }

    /** Leaves on the stack the result of the boxed route, given the code that pushes each argument as an object. */
    void evaluateBoxed(Code code, TypedCode typed, IntConsumer argument) {
        int value = code.newLocal(long.class);
        code.newLocal(Value.class);
        Body body = Body.exact(code, typed, new int[] {value}, frame(code));
        code.pushConstant(boxed, Function.class);
        code.array(Object.class, signature.parameters().size(), argument);
        code.send(Function.class, "apply", Object.class, Object.class);
        code.cast(Value.class);
        body.locals().unboxInto(value);
        body.compute();
        body.pushResult();
    }

    /** HotSpot allocates a whole expression's frame only if a slow path needs it. */
    private int frame(Code code) {
        if (unit.part()) {
            return code.parameter(signature.parameters().size());
        }
        code.construct(Frame.class, Program.class, () -> code.pushConstant(unit.program(), Program.class));
        return code.keep(Frame.class);
    }

    private void speculate(Code code, TypedCode typed, int[] parameters) {
        Mode next = typed.mode() != Mode.TWO_WORDS && typed.mayOverflow() ? Mode.TWO_WORDS : Mode.EXACT;
        Supplier<Label> giveUp = Suppliers.memoize(() -> code.later(() -> handOver(code, next)));
        Body body = Body.speculative(code, typed, parameters, giveUp);
        if (typed.mode() == Mode.TRAPPING && typed.has(FastPaths::isTrapped)) {
            code.owner.counter(TRAPS);
            traps(code, Opcodes.GETSTATIC);
            code.push(MOST_TRAPS);
            code.jump(Opcodes.IF_ICMPGE, code.later(() -> handOver(code, Mode.BRANCHING)));
            code.attempt(body::compute, ArithmeticException.class, code.later(() -> {
                code.op(Opcodes.POP);
                traps(code, Opcodes.GETSTATIC);
                code.op(Opcodes.ICONST_1, Opcodes.IADD);
                traps(code, Opcodes.PUTSTATIC);
                code.jump(Opcodes.GOTO, giveUp.get());
            }));
        } else {
            body.compute();
        }
        body.pushResult();
    }

    private static void traps(Code code, int access) {
        code.visitor.visitFieldInsn(access, code.owner.name(), TRAPS, "I");
    }

    private void handOver(Code code, Mode mode) {
        code.loadParameters();
        code.visitor.visitInvokeDynamicInsn(
                mode.name(), type.get().toMethodDescriptorString(), LINK, code.owner.datum(this));
        code.returnTop();
    }

    /** Returns the instructions of the first mode. */
    public String disassemble() {
        ClassBuilder builder = new ClassBuilder(Object.class);
        write(builder, first());
        return Disassembly.of(builder.toBytes(), RUN);
    }
}
