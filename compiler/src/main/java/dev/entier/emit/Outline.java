package dev.entier.emit;

import dev.entier.ir.Block;
import dev.entier.ir.Opcode;
import dev.entier.ir.Repetition;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.ir.TypedCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cuts speculative code that is too long for HotSpot to compile into methods that are not.
 *
 * <p>A run of terms in one block becomes a method. A term that another method reads is also kept in one of two arrays,
 * which all the methods of a call share.
 */
final class Outline {
    /** A term takes up to 36 bytes, and HotSpot compiles 8,000. */
    private static final int MOST_TERMS = 210;

    /** Two arms of this size and their branch still fit a method. */
    private static final int MOST_IN_ARM = 100;

    private final Map<Block, List<List<Term>>> cuts = new HashMap<>();
    private final Map<Term, Object> homes = new HashMap<>();
    private final Map<Term, Integer> cells = new HashMap<>();
    private int words;
    private int references;

    Outline(TypedCode typed) {
        if (typed.mode().isSpeculative() && typed.size() > MOST_TERMS) {
            measure(typed.root(), MOST_TERMS);
            settle(typed.root(), this);
            read(typed.result(), this);
        }
    }

    boolean isEmpty() {
        return cuts.isEmpty();
    }

    /** Returns the runs into which a block is cut, or null if it is written where it stands. */
    @Nullable
    List<List<Term>> runs(Block block) {
        return cuts.get(block);
    }

    /** Returns a term's index in the array for its type, or null if only its own method reads it. */
    @Nullable
    Integer cell(Term term) {
        return cells.get(term);
    }

    Set<Term> shared() {
        return cells.keySet();
    }

    int words() {
        return words;
    }

    int references() {
        return references;
    }

    /** Returns the size that a block leaves in its method, once it is cut if it must be. */
    private int measure(Block block, int most) {
        List<List<Term>> runs = new ArrayList<>();
        int total = 0;
        int room = 0;
        for (Term term : block.terms()) {
            if (term.isLive()) {
                int size = 1
                        + term.joins().size()
                        + (term.opcode() == Opcode.ARRAY ? term.inputs().size() / 3 : 0);
                for (Block inner : term.blocks()) {
                    size += measure(inner, MOST_IN_ARM);
                }
                if (size > room) {
                    runs.add(new ArrayList<>());
                    room = MOST_TERMS;
                }
                runs.get(runs.size() - 1).add(term);
                room -= size;
                total += size;
            }
        }
        if (total <= most) {
            return total;
        }
        cuts.put(block, runs);
        return runs.size();
    }

    private void settle(Block block, Object method) {
        List<List<Term>> runs = cuts.get(block);
        if (runs == null) {
            block.terms().stream().filter(Term::isLive).forEach(term -> settle(term, method));
        } else {
            runs.forEach(run -> run.forEach(term -> settle(term, run)));
        }
    }

    private void settle(Term term, Object method) {
        homes.put(term, method);
        term.joins().forEach(join -> homes.put(join, method));
        term.reads().forEach(input -> read(input, method));
        term.blocks().forEach(inner -> settle(inner, method));
        term.joins().stream().filter(Term::isLive).forEach(join -> join.inputs().forEach(input -> read(input, method)));
        if (term.opcode() == Opcode.LOOP) {
            Repetition loop = term.detail(Repetition.class);
            read(loop.condition(), method);
            loop.updates().keySet().stream().filter(Term::isLive).forEach(variable -> read(variable.input(0), method));
            loop.updates().values().stream().filter(Term::isLive).forEach(next -> read(next, method));
        }
    }

    private void read(Term term, Object method) {
        if (term.opcode() != Opcode.CONSTANT && homes.getOrDefault(term, this) != method && !cells.containsKey(term)) {
            cells.put(term, term.type() == Type.HOST ? references++ : words++);
        }
    }
}
