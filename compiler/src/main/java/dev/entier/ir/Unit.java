package dev.entier.ir;

import com.google.common.primitives.Ints;
import dev.entier.core.program.DeepStack;
import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A tree that becomes one method.
 *
 * @param body the tree with its constants folded, or null for a program that can only be {@linkplain Mode#BOXED boxed}
 * @param slots the slot that each parameter gives
 * @param part whether it runs on a frame, and leaves there what it assigns. Otherwise it is a whole expression.
 * @param weight of all that is typed for it
 */
public record Unit(Program program, @Nullable Node body, int[] slots, boolean part, long weight) {
    /** Keeps well within the 255 words that a method may take. */
    public static final int MOST_PARAMETERS = 100;

    private Unit(Program program, @Nullable Node body, int[] slots, boolean part) {
        this(program, body, slots, part, body == null ? 0 : body.weight());
    }

    /** Returns the unit of some statements of the business dialect, which are typed one by one. */
    public static Unit ofStatements(Program program, long weight) {
        return new Unit(program, null, program.slots().inputSlots(), false, weight);
    }

    public static Unit whole(Program program) {
        Node whole = program.whole();

        return whole == null || program.slots().inputs().size() > MOST_PARAMETERS
                ? boxed(program)
                : new Unit(
                        program,
                        DeepStack.over(whole.weight(), () -> new Folder(program.settings()).fold(whole)),
                        program.slots().inputSlots(),
                        false);
    }

    /** Runs a pass that recurses over this unit's tree, or over the terms that come of it. */
    public <T> T deeply(Supplier<T> pass) {
        return DeepStack.over(weight, pass);
    }

    /** Tells whether {@code evaluate} passes the host's map after the inputs. */
    public boolean takesHost() {
        return !part && program.slots().readsHost();
    }

    public static Unit boxed(Program program) {
        return new Unit(program, null, program.slots().inputSlots(), false);
    }

    /**
     * Returns a unit for each of the first parts. One call with very many arguments is too heavy for a method, and has
     * no body.
     */
    public static List<Unit> parts(Program program, int most) {
        Folder folder = new Folder(program.settings());
        List<Unit> units = new ArrayList<>();
        for (Node part :
                program.parts().subList(0, Math.min(most, program.parts().size()))) {
            Node body = folder.fold(part);
            Set<Integer> read = new LinkedHashSet<>();
            findInputs(body, new HashSet<>(), read);
            read.removeIf(program.slots().resident()::get);
            boolean tooLarge = body.weight() > Program.PART_WEIGHT || read.size() > MOST_PARAMETERS;
            units.add(new Unit(program, tooLarge ? null : body, Ints.toArray(read), true));
        }
        return units;
    }

    private static void findInputs(Node node, Set<Integer> written, Set<Integer> read) {
        node.children().forEach(child -> findInputs(child, written, read));
        if (node instanceof Node.Store store) {
            written.add(store.slot());
        } else if (node instanceof Node.Load load && !written.contains(load.slot())) {
            read.add(load.slot());
        }
    }
}
