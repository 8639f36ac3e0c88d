package dev.entier.ir;

import com.google.common.collect.Lists;
import dev.entier.runtime.text.Characters;
import dev.entier.runtime.value.Errors;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Draws typed code as a tree. A term that is used twice is drawn once, and then named. */
public final class Listing {
    private final TypedCode code;
    private final StringBuilder text = new StringBuilder();
    private final Map<Term, Integer> drawn = new HashMap<>();

    private Listing(TypedCode code) {
        this.code = code;
    }

    public static String of(TypedCode code) {
        Listing listing = new Listing(code);
        listing.draw(code.result(), 1);
        listing.drawRest(code.root());
        return listing.text.toString();
    }

    /** Draws what runs only for its effect or its error. */
    private void drawRest(Block block) {
        for (Term term : Lists.reverse(block.terms)) {
            if (!term.blocks().isEmpty()) {
                term.blocks().forEach(this::drawRest);
            } else if (term.live && !drawn.containsKey(term)) {
                draw(term, 1);
            }
        }
    }

    private void draw(Term term, int depth) {
        text.append("  ".repeat(depth));
        if (drawn.containsKey(term)) {
            text.append('t').append(drawn.get(term)).append('\n');
            return;
        }
        if (term.opcode != Opcode.CONSTANT && term.opcode != Opcode.PARAMETER) {
            drawn.put(term, drawn.size() + 1);
            text.append('t').append(drawn.size()).append(" = ");
        }
        text.append(name(term)).append(": ").append(type(term));
        text.append(term.checked || term.checksDivisor ? ", checked\n" : "\n");
        if (term.opcode == Opcode.PHI) {
            draw(term.branch().input(0), depth + 1);
        } else if (term.opcode == Opcode.CARRIED) {
            draw(
                    Objects.requireNonNull(
                            term.branch().detail(Repetition.class).updates.get(term)),
                    depth + 1);
        }
        term.inputs.forEach(input -> draw(input, depth + 1));
    }

    private String name(Term term) {
        return switch (term.opcode) {
            case CONSTANT ->
                term.detail instanceof Detail.Literal literal ? Errors.describe(literal.value()) : "constant";
            case PARAMETER -> {
                int index = term.detail(Detail.Index.class).index();
                int[] slots = code.unit().slots();
                boolean each = code.signature().parameters().size() >= slots.length && index < slots.length;
                String name = each ? code.unit().program().slots().names().get(slots[index]) : "variables";
                yield name.isEmpty() ? "temporary" : Characters.printable(name);
            }
            case PHI -> "choose";
            case HOST_CALL, EFFECT ->
                Characters.printable(term.detail(Detail.Handle.class).label());
            case COMPARE ->
                term.detail(Detail.Relation.class).operator().label() + (term.inputs.size() == 1 ? " 0" : "");
            case INTRINSIC -> term.detail(Intrinsic.class).toString();
            case CALL, FOREIGN -> "call " + term.site().operation().label();
            case COPY -> term.type == Type.HOST ? "box" : "convert";
            default ->
                (term.wraps ? "wrapping " : "")
                        + term.opcode.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        };
    }

    private static String type(Term term) {
        return switch (term.type) {
            case INTEGER -> term.spills ? "integer" : term.word.toString();
            case DOUBLE -> "double";
            case ANY -> "any";
            case HOST -> "object";
        };
    }
}
