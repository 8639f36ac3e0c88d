package dev.entier.core.program;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.value.Clock;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A formula or script, ready to run.
 *
 * @param slots its variables and temporaries
 * @param parts trees to evaluate in turn, of which the last gives the result. Tcl's are light.
 * @param whole a Tcl program as one tree, if that is light enough for code without slow paths and needs no frame
 * @param outputs of a script whose result is its {@link Outputs}, the variables that it assigns. Otherwise null.
 * @param functions the names of the engine's that the source calls
 * @param definitions the functions and formulas that its nodes lead to, each after those that it needs
 * @param inOrderOfNeed if the formulas of a set have been put in an order of their own, gives the program that runs
 *     each when it is first needed. That one's first error is the right one.
 */
public record Program(
        String source,
        Settings settings,
        Slots slots,
        List<Node> parts,
        @Nullable Node whole,
        @Nullable List<String> outputs,
        Set<String> functions,
        List<Definition> definitions,
        @Nullable Supplier<Program> inOrderOfNeed) {
    /** The heaviest part whose code, with all its slow paths, HotSpot still compiles. */
    public static final int PART_WEIGHT = 160;

    /** The heaviest tree that a pass may recurse over on the caller's stack. */
    public static final int SHALLOW_WEIGHT = 640;

    /** The heaviest tree that becomes one class of code with only fast paths. */
    public static final int WHOLE_WEIGHT = 12_000;

    /** Returns all the source, as the place of an error in its result. */
    public Place place() {
        return new Place(source, 0, source.length());
    }

    /** Returns the error that an evaluation must end in, given the first that this program met. */
    public static EntierException firstError(
            EntierException met, @Nullable Supplier<Program> inOrderOfNeed, SlotFrame frame) {
        if (inOrderOfNeed == null || met.errorCode().contains("CANCEL")) {
            return met;
        }
        Program lazy = Clock.excusing(inOrderOfNeed);
        try {
            frame.observe(null);
            Interpreter.run(lazy.parts, frame.restart(lazy.slots.names().size()));
            return met;
        } catch (EntierException first) {
            return first;
        }
    }
}
