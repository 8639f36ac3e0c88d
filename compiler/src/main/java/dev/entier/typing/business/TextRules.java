package dev.entier.typing.business;

import dev.entier.core.program.Node;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Term;
import dev.entier.kernel.Hosts;
import dev.entier.profile.Shape;
import dev.entier.profile.Shapes;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.TextValue;
import dev.entier.typing.business.Datum.Plain;
import java.util.ArrayList;
import java.util.List;

/** Joins texts without a value in between. */
final class TextRules {
    private static final int MOST_JOINED = 4;

    private TextRules() {}

    /** Returns the operands of a chain of {@code +} that has only ever given texts, or none for any other node. */
    static List<Node> parts(Node node, Shapes shapes) {
        List<Node> parts = new ArrayList<>();
        Node rest = node;
        while (parts.size() < MOST_JOINED - 1
                && rest instanceof Node.Apply sum
                && sum.site().operation() == Arithmetic.ADD
                && shapes.of(sum.site()).kind() == BusinessKind.TEXT) {
            parts.add(0, sum.children().get(1));
            rest = sum.children().get(0);
        }
        if (rest != node) {
            parts.add(0, rest);
        }
        return parts;
    }

    /** Gives up unless all are texts, since {@code +} takes nothing else with one. */
    static Datum join(Rules rules, List<Datum> parts) {
        Data data = rules.data();
        Shape shape = Shape.of(new TextValue(""));
        List<Term> terms = new ArrayList<>(List.of(data.frame()));
        for (Datum part : parts) {
            terms.add(
                    Data.kind(part) == BusinessKind.TEXT && data.operand(part) instanceof Plain plain
                            ? plain.term()
                            : rules.graph()
                                    .perform(
                                            Intrinsic.of(Expect.class, "text", String.class, Value.class),
                                            data.box(part)));
        }
        while (terms.size() <= MOST_JOINED) {
            terms.add(rules.graph().object(""));
        }
        Intrinsic join = Intrinsic.of(
                Hosts.class,
                "join",
                String.class,
                Context.class,
                String.class,
                String.class,
                String.class,
                String.class);
        return new Plain(
                BusinessKind.TEXT, rules.graph().perform(join, terms.toArray(new Term[0])), false, shape, "", null);
    }
}
