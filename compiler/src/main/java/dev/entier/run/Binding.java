package dev.entier.run;

import dev.entier.core.program.Frame;
import dev.entier.core.program.Language;
import dev.entier.core.program.Program;
import dev.entier.core.program.SlotFrame;
import dev.entier.core.program.TclFrame;
import dev.entier.core.program.VariableSource;
import dev.entier.host.Property;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.value.Errors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says where each input of a program is among the arguments of a call. */
public final class Binding {
    private final List<String> variables;
    private final List<String> inputs;

    /** Finds the argument that holds each input. */
    private final VariableSource arguments;

    /** Whether some input is a dotted name that is found inside its argument. */
    private final boolean nested;

    private final boolean declared;

    public Binding(Program program, @Nullable List<String> parameters) {
        inputs = program.slots().inputs();
        variables = parameters == null ? inputs : parameters;
        declared = parameters != null;
        Map<String, Integer> indexes = declared ? new HashMap<>() : Map.of();
        for (int i = 0; declared && i < variables.size(); i++) {
            indexes.put(variables.get(i), i);
        }
        int[] positions = new int[inputs.size()];
        boolean inside = false;
        for (int i = 0; i < positions.length; i++) {
            String input = inputs.get(i);
            Integer position = declared ? indexes.get(input) : Integer.valueOf(i);
            inside |= position == null;
            positions[i] = position != null
                    ? position
                    : Objects.requireNonNull(indexes.get(input.substring(0, input.indexOf('.'))));
        }
        nested = inside;
        arguments = Property.shared(VariableSource.array(positions));
    }

    public List<String> variables() {
        return variables;
    }

    public List<String> inputs() {
        return inputs;
    }

    /** Returns what finds the inputs in an array of arguments, unless some {@link #isNested is nested}. */
    public VariableSource arguments() {
        return arguments;
    }

    /** Returns the position of the argument that holds each input. */
    public int[] positions() {
        return IntStream.range(0, inputs.size()).map(arguments::position).toArray();
    }

    public boolean isNested() {
        return nested;
    }

    /** Returns the map in which Tcl may look for names that it computes: none, if the variables were declared. */
    public Map<String, ?> host(Map<String, ?> map) {
        return declared ? Map.of() : map;
    }

    /** Returns the frame in which the interpreter runs a program on a map. */
    public Frame frame(Program program, Map<String, ?> map) {
        return program.settings().language() == Language.TCL
                ? TclFrame.of(program, fromMap(map), host(map))
                : new SlotFrame(program.settings())
                        .start(VariableSource.MAP, map, program.slots().names().size());
    }

    /** Returns Tcl's inputs, which are all fetched before the evaluation. */
    public @Nullable Object[] fromMap(Map<String, ?> map) {
        Object[] values = new Object[inputs.size()];
        for (int i = 0; i < values.length; i++) {
            Object value = map.get(inputs.get(i));
            values[i] = value != null ? value : Lookups.variable(map, inputs.get(i));
        }
        return values;
    }

    public @Nullable Object[] fromArguments(@Nullable Object[] given) {
        checkCount(given.length, "values");
        if (arguments == VariableSource.ARRAY && !nested && given.length == inputs.size()) {
            return given;
        }
        Object[] values = new Object[inputs.size()];
        Arrays.setAll(values, i -> given[arguments.position(i)]);
        return descend(values);
    }

    /** Replaces the argument of each dotted input by what the rest of its name leads to. */
    public @Nullable Object[] descend(@Nullable Object[] values) {
        for (int i = 0; nested && i < values.length; i++) {
            values[i] = Lookups.path(
                    values[i],
                    inputs.get(i),
                    variables.get(arguments.position(i)).length() + 1);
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
