package dev.entier.tree;

import dev.entier.core.program.ElementAccess;
import dev.entier.core.program.Expansion;
import dev.entier.core.program.Language;
import dev.entier.core.program.Node;
import dev.entier.core.program.Program;
import dev.entier.core.program.SlotFrame;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.command.NamingCommand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A typed tree, ready to run on a frame. */
public final class Tree {
    private final TreeNode root;
    private final int slots;

    Tree(TreeNode root, int slots) {
        this.root = root;
        this.slots = slots;
    }

    /** Returns the tree of a whole program, or null for one of Tcl's that reaches variables by name. */
    public static @Nullable Tree of(Program program) {
        Node whole = program.whole();
        if (program.settings().language() == Language.TCL
                && (whole == null || Node.all(whole).stream().anyMatch(Tree::reachesByName))) {
            return null;
        }
        List<Node> parts = whole != null ? List.of(whole) : program.parts();
        return new TreeBuilder(program.settings(), program.definitions(), parts).tree(parts);
    }

    private static boolean reachesByName(Node node) {
        Operation operation = node instanceof Node.Apply apply ? apply.site().operation() : null;
        return operation instanceof ElementAccess
                || operation instanceof NamingCommand
                || operation instanceof Expansion;
    }

    /** Returns how many slots its frame must have. */
    public int slots() {
        return slots;
    }

    public Value value(SlotFrame frame) {
        return root.value(frame);
    }

    /** Tells whether the value is always true or false, so that {@link #test} may be asked. */
    public boolean isTest() {
        return root.isTest();
    }

    public boolean test(SlotFrame frame) {
        return root.test(frame);
    }
}
