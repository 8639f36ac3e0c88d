package dev.entier.run;

import dev.entier.core.program.Interpreter;
import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.core.program.TclFrame;
import dev.entier.emit.Failures;
import dev.entier.emit.Tiers;
import dev.entier.ir.Signature;
import dev.entier.ir.Unit;
import dev.entier.runtime.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a Tcl program: in the interpreter, or as generated code, whole if it can be or in parts. */
public final class TclEvaluator {

    /** Bounds the metaspace of one program, at up to 20 KB a part. Any further parts are interpreted. */
    private static final int MOST_PARTS = 2_000;

    private final Program program;
    private final boolean generates;

    private @Nullable Unit wholeUnit;
    private volatile @Nullable Dispatcher whole;
    private volatile @Nullable List<Dispatcher> parts;

    public TclEvaluator(Program program, boolean generates) {
        this.program = program;
        this.generates = generates;
    }

    public Program program() {
        return program;
    }

    /** Evaluates an expression on its inputs. Computed names are looked up in the host's map. */
    public Value evaluate(@Nullable Object[] inputs, Map<String, ?> host) {
        return generates ? evaluateGenerated(inputs, host) : run(TclFrame.of(program, inputs, host), List.of());
    }

    /** Returns the result if there is code that reads these variables straight from their map, and otherwise null. */
    public @Nullable Value evaluateDirectly(Map<String, ?> variables) {
        Dispatcher known = whole;
        return known == null || !generates ? null : known.run(variables);
    }

    /** Evaluates an expression as generated code, whatever the back end. */
    public Value evaluateGenerated(@Nullable Object[] inputs) {
        return evaluateGenerated(inputs, Map.of());
    }

    private Value evaluateGenerated(@Nullable Object[] inputs, Map<String, ?> host) {
        Dispatcher known = whole;
        Object[] arguments = inputs;
        if (program.slots().readsHost()) {
            arguments = Arrays.copyOf(inputs, inputs.length + 1, Object[].class);
            arguments[inputs.length] = host;
        }
        Value result = (known != null ? known : makeWhole()).run(arguments, null);
        return result != null ? result : run(TclFrame.of(program, inputs, host), parts());
    }

    /** Runs a script on its frame. */
    public Value run(TclFrame frame) {
        return run(frame, generates ? parts() : List.of());
    }

    @SuppressWarnings("unchecked") // What follows the inputs is the host's map.
    private Value evaluateInParts(@Nullable Object[] arguments) {
        int count = program.slots().inputSlots().length;
        Map<String, ?> host =
                arguments.length > count ? (Map<String, ?>) Objects.requireNonNull(arguments[count]) : Map.of();
        return run(TclFrame.of(program, arguments, host), parts());
    }

    private Value run(TclFrame frame, List<Dispatcher> generated) {
        List<Node> nodes = program.parts();
        for (int i = 0; ; i++) {
            Value result = i < generated.size() ? generated.get(i).run(frame.slots(), frame) : null;
            result = result != null ? result : Interpreter.evaluate(nodes.get(i), frame);
            if (i == nodes.size() - 1) {
                return result;
            }
            frame.endPart();
        }
    }

    /** Returns the code of the whole expression for a signature. */
    public Tiers tiers(Signature signature) {
        return new Tiers(wholeUnit(), signature, this::evaluateInParts);
    }

    synchronized Unit wholeUnit() {
        if (wholeUnit == null) {
            wholeUnit = Unit.whole(program);
        }
        return wholeUnit;
    }

    private synchronized Dispatcher makeWhole() {
        if (whole == null) {
            whole = new Dispatcher(Failures.orElse(this::wholeUnit, Unit.boxed(program)), this::evaluateInParts);
        }
        return whole;
    }

    private List<Dispatcher> parts() {
        List<Dispatcher> known = parts;
        return known != null ? known : makeParts();
    }

    private synchronized List<Dispatcher> makeParts() {
        if (parts == null) {
            parts = Failures.<List<Unit>>orElse(() -> Unit.parts(program, MOST_PARTS), List.of()).stream()
                    .map(unit -> new Dispatcher(unit, this::evaluateInParts))
                    .toList();
        }
        return parts;
    }

    /** Says what runs a call of {@code evaluate} now. */
    String status() {
        Dispatcher known = whole;
        return !generates
                ? "evaluate: runs in the interpreter."
                : "evaluate: runs as generated code, of which there is some for "
                        + (known == null ? 0 : known.variants())
                        + " mixes of types. What overflows goes on in wider code, and never in the interpreter.";
    }
}
