package dev.entier.core.program;

import dev.entier.runtime.Place;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A formula or script, ready to run.
 *
 * @param slots its variables and temporaries
 * @param parts light trees to evaluate in turn. The last one gives the result.
 * @param whole the same as one tree, if that is light enough for code without slow paths and needs no frame
 * @param outputs of a script whose result is its {@link Outputs}, the variables that it assigns. Otherwise null.
 * @param functions the names of those that the source calls
 */
public record Program(
        String source,
        Settings settings,
        Slots slots,
        List<Node> parts,
        @Nullable Node whole,
        @Nullable List<String> outputs,
        Set<String> functions) {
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
}
