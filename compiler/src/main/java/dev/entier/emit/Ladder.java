package dev.entier.emit;

import dev.entier.ir.Mode;
import dev.entier.ir.TypedCode;
import dev.entier.typing.Typing;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One generation of a business formula's code: its speculative modes, each a class, and the typed tree below them. */
public final class Ladder {
    private final Typing typing;
    private final MethodType type;
    private final MethodHandle fallback;
    private final BooleanSupplier widerInTwoWords;
    private final @Nullable Mode only;
    private final Map<Mode, MethodHandle> linked = new EnumMap<>(Mode.class);

    /**
     * Prepares the modes.
     *
     * @param fallback takes the parameters of the signature and then a frame, which may be null
     * @param widerInTwoWords tells whether two words take more inputs, even if nothing overflows
     * @param only the one mode of code with effects, which cannot start again in another
     */
    public Ladder(Typing typing, MethodHandle fallback, BooleanSupplier widerInTwoWords, @Nullable Mode only) {
        this.only = only;
        this.typing = typing;
        this.type = fallback.type();
        this.fallback = fallback;
        this.widerInTwoWords = widerInTwoWords;
    }

    public TypedCode first() {
        return only != null ? typing.type(only) : typing.narrowed(typing.type(Mode.TRAPPING));
    }

    /** Returns the method for typed code, which is of the fallback's type. */
    public MethodHandle generate(TypedCode typed) {
        return typed.canSpeculate() ? write(typed).staticMethod(Tiers.RUN, type) : fallback;
    }

    private synchronized MethodHandle from(Mode mode) {
        return mode.isSpeculative()
                ? linked.computeIfAbsent(mode, key -> Failures.orElse(() -> generate(typing.type(mode)), fallback))
                : fallback;
    }

    private ClassBuilder write(TypedCode typed) {
        ClassBuilder builder = new ClassBuilder(Object.class);
        Code code = builder.method(true, Tiers.RUN, type);
        Mode next = typed.next();
        boolean wider = next == Mode.EXACT && typed.mode() != Mode.TWO_WORDS && widerInTwoWords.getAsBoolean();
        new Speculation(code, type, this::from)
                .write(
                        typed,
                        only != null ? Mode.EXACT : wider ? Mode.TWO_WORDS : next,
                        code.parameter(type.parameterCount() - 1));
        code.returnTop();
        code.end();
        return builder;
    }

    public String disassemble(TypedCode typed) {
        return Disassembly.of(write(typed).toBytes(), Tiers.RUN);
    }
}
