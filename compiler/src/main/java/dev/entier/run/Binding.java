package dev.entier.run;

import dev.entier.core.program.Language;
import dev.entier.core.program.Program;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.value.Errors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says where each input of a program is among the arguments of a call. */
public final class Binding {
    private final List<String> variables;
    private final String[] inputs;

    /** The position of each input's argument. */
    private final int[] positions;

    /** Whether some input is a dotted name that is found inside its argument. */
    private final boolean nested;

    private final boolean identity;
    private final boolean declared;
    private final Language language;

    public Binding(Program program, @Nullable List<String> parameters) {
        List<String> used = program.slots().inputs();
        variables = parameters == null ? used : parameters;
        inputs = used.toArray(new String[0]);
        positions = new int[inputs.length];
        declared = parameters != null;
        language = program.settings().language();
        Map<String, Integer> indexes = parameters == null ? Map.of() : new HashMap<>();
        for (int i = 0; parameters != null && i < parameters.size(); i++) {
            indexes.put(parameters.get(i), i);
        }
        boolean inside = false;
        for (int i = 0; i < inputs.length; i++) {
            Integer position = parameters == null ? Integer.valueOf(i) : indexes.get(inputs[i]);
            inside |= position == null;
            positions[i] = position != null
                    ? position
                    : Objects.requireNonNull(indexes.get(inputs[i].substring(0, inputs[i].indexOf('.'))));
        }
        nested = inside;
        identity = variables.equals(used);
    }

    public List<String> variables() {
        return variables;
    }

    /** Returns the position of the argument that holds each input. */
    public int[] positions() {
        return positions.clone();
    }

    /** Tells whether the formula may read no variables but those that were named for it. */
    public boolean isDeclared() {
        return declared;
    }

    public boolean isNested() {
        return nested;
    }

    public @Nullable Object[] fromMap(Map<String, ?> map) {
        Object[] values = new Object[inputs.length];
        for (int i = 0; i < values.length; i++) {
            Object value = map.get(inputs[i]);
            values[i] = value != null ? value : language.variable(map, inputs[i]);
        }
        return values;
    }

    public @Nullable Object[] fromArguments(@Nullable Object[] arguments) {
        checkCount(arguments.length, "values");
        if (identity) {
            return arguments;
        }
        Object[] values = new Object[inputs.length];
        Arrays.setAll(values, i -> arguments[positions[i]]);
        return descend(values);
    }

    /** Replaces the argument of each dotted input by what the rest of its name leads to. */
    public @Nullable Object[] descend(@Nullable Object[] values) {
        for (int i = 0; nested && i < values.length; i++) {
            values[i] = Lookups.path(
                    values[i], inputs[i], variables.get(positions[i]).length() + 1);
        }
        return values;
    }

    public void checkCount(int count, String things) {
        if (count != variables.size()) {
            throw Errors.of(
                    "wrong number of " + things + ": got " + count + " for the " + variables.size() + " variables "
                            + Errors.quote(String.join(", ", variables)),
                    "TCL",
                    "WRONGARGS");
        }
    }
}
