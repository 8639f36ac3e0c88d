package dev.entier.emit;

import dev.entier.ir.Mode;
import dev.entier.ir.TypedCode;
import dev.entier.typing.Typing;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** One generation of a business formula's code: its speculative modes, each a class, and the interpreter below them. */
public final class Ladder {
    private final Typing typing;
    private final MethodType type;
    private final MethodHandle interpreter;
    private final BooleanSupplier widerInTwoWords;
    private final Map<Mode, MethodHandle> linked = new EnumMap<>(Mode.class);

    /**
     * Prepares the modes.
     *
     * @param interpreter takes the parameters of the signature and then a frame, which may be null
     * @param widerInTwoWords tells whether two words take more inputs, even if nothing overflows
     */
    public Ladder(Typing typing, MethodHandle interpreter, BooleanSupplier widerInTwoWords) {
        this.typing = typing;
        this.type = interpreter.type();
        this.interpreter = interpreter;
        this.widerInTwoWords = widerInTwoWords;
    }

    public TypedCode first() {
        return typing.narrowed(typing.type(Mode.TRAPPING));
    }

    /** Returns the method for typed code, which is of the interpreter's type. */
    public MethodHandle generate(TypedCode typed) {
        return typed.canSpeculate() ? write(typed).staticMethod(Tiers.RUN, type) : interpreter;
    }

    private synchronized MethodHandle from(Mode mode) {
        return mode.isSpeculative()
                ? linked.computeIfAbsent(mode, key -> Failures.orElse(() -> generate(typing.type(mode)), interpreter))
                : interpreter;
    }

    private ClassBuilder write(TypedCode typed) {
        ClassBuilder builder = new ClassBuilder(Object.class);
        Code code = builder.method(true, Tiers.RUN, type);
        Mode next = typed.next();
        boolean wider = next == Mode.EXACT && typed.mode() != Mode.TWO_WORDS && widerInTwoWords.getAsBoolean();
        new Speculation(code, type, this::from)
                .write(typed, wider ? Mode.TWO_WORDS : next, code.parameter(type.parameterCount() - 1));
        code.returnTop();
        code.end();
        return builder;
    }

    public String disassemble(TypedCode typed) {
        return Disassembly.of(write(typed).toBytes(), Tiers.RUN);
    }
}
