package dev.entier.typing.business;

import dev.entier.core.program.Node;
import dev.entier.core.program.Site;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.operation.Operation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sum or a count of what {@code filter} and {@code map} make of a list. It can run as one loop that builds no list.
 *
 * @param end the node that sums or counts
 * @param stages the lambdas in the order in which an element meets them, with that of the end if it has one
 */
record Pipeline(Node end, Site site, Node source, List<Node.Each> stages) {
    private static final int MOST_STAGES = 8;

    /** Returns the pipeline that a node ends, if it ends one  */
    static @Nullable Pipeline endingAt(Node node) {
        Site site =
                node instanceof Node.Each each ? each.site() : node instanceof Node.Apply apply ? apply.site() : null;
        if (site == null
                || !isEnd(site.operation())
                || (node instanceof Node.Apply && node.children().size() != 1)) {
            return null;
        }
        List<Node.Each> stages = new ArrayList<>(node instanceof Node.Each last ? List.of(last) : List.of());
        Node source = node.children().get(0);
        while (source instanceof Node.Each each
                && (each.fold() == Fold.FILTER || each.fold() == Fold.MAP)
                && stages.size() < MOST_STAGES) {
            stages.add(0, each);
            source = each.list();
        }
        boolean fuses = source != node.children().get(0);
        return fuses ? new Pipeline(node, site, source, stages) : null;
    }

    private static boolean isEnd(Operation operation) {
        return operation == Fold.SUM
                || operation == Fold.COUNT
                || (operation instanceof Builtin function && function.label().equals("size"));
    }

    boolean counts() {
        return site.operation() != Fold.SUM;
    }
}
