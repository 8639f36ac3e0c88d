package dev.entier.host;

import dev.entier.core.program.Program;
import dev.entier.core.program.Settings;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.value.WrongKind;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The Java type that a formula's result must have. An error is placed at all the source. */
public record ResultType(JavaType type, Settings settings, Supplier<Program> program) {
    public ResultType(JavaType type, Program program) {
        this(type, program.settings(), () -> program);
    }

    public @Nullable Object convert(Value value) {
        if (type.target() == JavaType.Target.VALUE) {
            return value;
        }
        try {
            return type.convert(value, settings.newContext());
        } catch (EntierException e) {
            EntierException explained =
                    e instanceof WrongKind wrong && type.parts().isEmpty()
                            ? wrong.explain(type.erasure().getSimpleName(), new Value[0], List.of())
                            : e;
            throw explained.at(program.get().place());
        }
    }
}
