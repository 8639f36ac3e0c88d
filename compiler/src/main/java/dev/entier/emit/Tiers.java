package dev.entier.emit;

import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.core.program.TclFrame;
import dev.entier.ir.Mode;
import dev.entier.ir.Signature;
import dev.entier.ir.TypedCode;
import dev.entier.ir.Unit;
import dev.entier.kernel.Handles;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.Clock;
import dev.entier.typing.tcl.Typer;
import dev.entier.typing.tcl.WideTyper;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The code of one unit for one signature, from the fastest {@link Mode} that suits it to one that cannot fail.
 *
 * <p>Each mode is a static method in a class of its own.
 */
public final class Tiers {
    /** Not a Java identifier, so that no method of a user's interface has the same name. */
    static final String RUN = "run-formula";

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
        this.type =
                Memo.of(() -> unit.part() ? signature.type().appendParameterTypes(TclFrame.class) : signature.type());
    }

    Signature signature() {
        return signature;
    }

    /** Returns the code for the first mode. A part always has side effects: it writes to its frame. */
    public TypedCode first() {
        return Typer.of(unit, signature).narrowed(from(unit.part() ? Mode.EXACT : Mode.TRAPPING));
    }

    private TypedCode from(Mode mode) {
        Node body = unit.body();
        if (body == null || mode == Mode.BOXED) {
            return Typer.boxed(unit, signature);
        }
        if (mode == Mode.FOUR_WORDS) {
            return WideTyper.type(unit, signature);
        }
        if (mode == Mode.EXACT) {
            TypedCode exact = body.weight() > Program.PART_WEIGHT
                    ? null
                    : Typer.of(unit, signature).type(mode);
            return exact != null && exact.fitsMethod() ? exact : from(Mode.BOXED);
        }
        TypedCode typed = Typer.of(unit, signature).type(mode);
        return typed.canSpeculate() ? typed : from(Mode.EXACT);
    }

    private synchronized MethodHandle handle(Mode mode) {
        return linked.computeIfAbsent(
                mode,
                key -> signature.returns() == Signature.Returns.VALUE
                        ? Failures.orElse(() -> generate(mode), inParts())
                        : Clock.excusing(() -> generate(mode)));
    }

    private MethodHandle generate(Mode mode) {
        ClassBuilder builder = new ClassBuilder(Object.class);
        write(builder, from(mode));
        return builder.staticMethod(RUN, type.get());
    }

    /** Returns the boxed route for a result that is a value, which needs no class of its own. */
    private MethodHandle inParts() {
        return Handles.virtual(Function.class, "apply", Object.class, Object.class)
                .bindTo(boxed)
                .asType(MethodType.methodType(Object.class, Object[].class))
                .asCollector(Object[].class, signature.parameters().size());
    }

    /** Calls the method that {@link #write} adds, on arguments that are on the stack. A part takes its frame last. */
    void call(Code code) {
        code.invokeOwn(RUN, type.get());
    }

    /** Adds the method for typed code to a class. */
    void write(ClassBuilder builder, TypedCode typed) {
        Code code = builder.method(true, RUN, type.get());
        if (typed.mode().isSpeculative()) {
            boolean wider =
                    typed.next() == Mode.EXACT && typed.mode() != Mode.FOUR_WORDS && WideTyper.suits(unit, signature);
            new Speculation(code, type.get(), this::handle)
                    .write(typed, wider ? Mode.FOUR_WORDS : typed.next(), Body.NO_FRAME);
        } else if (typed.mode() == Mode.EXACT) {
            int[] parameters = new int[signature.parameters().size()];
            Arrays.setAll(parameters, code::parameter);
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
        code.construct(TclFrame.class, Program.class, () -> code.pushConstant(unit.program(), Program.class));
        return code.keep(TclFrame.class);
    }

    /** Returns the instructions of the first mode. */
    public String disassemble() {
        ClassBuilder builder = new ClassBuilder(Object.class);
        write(builder, first());
        return Disassembly.of(builder.toBytes(), RUN);
    }
}
