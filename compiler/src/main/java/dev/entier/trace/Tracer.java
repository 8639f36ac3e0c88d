package dev.entier.trace;

import dev.entier.core.program.Frame;
import dev.entier.core.program.Interpreter;
import dev.entier.core.program.Mark;
import dev.entier.core.program.Observer;
import dev.entier.core.program.Program;
import dev.entier.core.program.Site;
import dev.entier.run.Binding;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.business.Structure;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.RepresentedValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the parts of a trace. Each is reported after those inside it, and takes them off the stack by their places.
 */
public final class Tracer implements Observer {
    private static final int MOST_TURNS = 10;
    private static final int MOST_PARTS = 60;
    private static final int MOST_DEPTH = 30;
    private static final int MOST_SIZE = 1_000;
    private static final int MOST_HELD = 20_000;
    private static final long LARGE_VALUE_BYTES = 1 << 10;
    private static final Set<Operation> UNWRITTEN = Set.of(
            Unary.TRUTH,
            Unary.NORMALIZE,
            Prefix.TEST,
            Prefix.BOOLEAN,
            Prefix.IS_NULL,
            Structure.RESULT,
            Structure.PAIR);

    private final List<Entry> stack = new ArrayList<>();
    private long bytesLeft = 16 << 20;
    private int held;

    /** Where on the stack the parts of each open call or formula start. Their places say nothing of those before. */
    private final Deque<Integer> floors = new ArrayDeque<>(List.of(0));

    private @Nullable EntierException placed;

    /**
     * A finished part.
     *
     * @param mark the site of the last mark on it, which it meets again only in a lambda's next turn
     * @param skipped how many turns before it are left out
     */
    private record Entry(Part part, @Nullable Site mark, long skipped) {}

    /** A whole trace, and the error that ended it if one did. */
    public record Outcome(Part root, @Nullable EntierException error) {}

    private Tracer() {}

    /** Interprets a program that is marked for tracing. */
    public static Outcome run(Program program, @Nullable List<String> parameters, Map<String, ?> variables) {
        Tracer tracer = new Tracer();
        Frame frame = new Binding(program, parameters).frame(program, variables);
        frame.observe(tracer);
        try {
            return new Outcome(tracer.root(program, Interpreter.run(program.parts(), frame)), null);
        } catch (EntierException e) {
            e.place()
                    .filter(place -> place.source().equals(program.source()))
                    .ifPresent(place -> tracer.fail(place, e));
            return new Outcome(tracer.root(program, null), e);
        }
    }

    private Part root(Program program, @Nullable Value result) {
        List<Entry> entries = List.copyOf(stack);
        Part only = entries.size() == 1 ? entries.get(0).part : null;
        if (only != null
                && Errors.source(only.place())
                        .equals(Errors.source(program.place()).strip())) {
            return Part.of(program.place(), result, null, "", only.parts(), only.omitted());
        }
        return gather(program.place(), result, null, entries);
    }

    @Override
    public void computed(Site site, Value result) {
        if (site.operation() instanceof Mark mark) {
            marked(site, result, mark.role());
        } else if (!(site.operation() instanceof Enum && UNWRITTEN.contains(site.operation()))) {
            finish(site.place(), result, null);
        }
    }

    @Override
    public void entered() {
        floors.push(stack.size());
    }

    @Override
    public void left(Place call, Value result) {
        leave(call, result);
    }

    @Override
    public void failed(Place call, EntierException error) {
        error.place().ifPresent(place -> fail(place, error));
        leave(call, null);
    }

    private void fail(Place place, EntierException error) {
        if (error != placed) {
            placed = error;
            finish(place, null, null);
        }
    }

    /** A result of a set is called from all its own source, which its body spans already. */
    private void leave(Place call, @Nullable Value result) {
        int floor = floors.pop();
        Place body = stack.size() == floor + 1 ? stack.get(floor).part.place() : null;
        if (body == null || !body.source().equals(call.source()) || !contains(call, body)) {
            finish(call, result, null, floor);
        }
    }

    private static String note(Mark.Role role, Value value) {
        boolean truth = value instanceof BooleanValue || value instanceof LongValue;
        return switch (role) {
            case OPERAND -> "";
            case ARM -> "taken";
            case IN_AND -> truth && !value.toBoolean() ? "decides the and" : "";
            case IN_OR -> truth && value.toBoolean() ? "decides the or" : "";
        };
    }

    /** A mark is about the part that has just ended in its place, if there is one. */
    private void marked(Site site, Value value, Mark.Role role) {
        Entry top = stack.size() == floors.element() ? null : stack.get(stack.size() - 1);
        boolean same = top != null
                && (role == Mark.Role.OPERAND ? top.part.value() == value && top.mark == null : top.mark != site)
                && spans(site.place(), top.part.place());
        if (!same) {
            finish(site.place(), value, site);
        }
        Entry last = stack.remove(stack.size() - 1);
        Part part = last.part;
        stack.add(new Entry(
                Part.of(part.place(), part.value(), part.shown(), note(role, value), part.parts(), part.omitted()),
                site,
                last.skipped));
    }

    /** Tells whether one place is the other, or the other in parentheses. */
    private static boolean spans(Place outer, Place inner) {
        return contains(outer, inner)
                && IntStream.range(outer.start(), inner.start())
                        .allMatch(i -> "([ ".indexOf(outer.source().charAt(i)) >= 0)
                && IntStream.range(inner.end(), outer.end())
                        .allMatch(i -> ")] ".indexOf(outer.source().charAt(i)) >= 0);
    }

    private static boolean contains(Place outer, Place inner) {
        return outer.start() <= inner.start() && inner.end() <= outer.end();
    }

    private static boolean isSame(Place a, Place b) {
        return a.start() == b.start() && a.end() == b.end();
    }

    private void finish(Place place, @Nullable Value value, @Nullable Site mark) {
        finish(place, value, mark, stack.size());
    }

    /** Takes the index from which the entries are inside the part wherever they are. */
    private void finish(Place place, @Nullable Value value, @Nullable Site mark, int inside) {
        int first = inside;
        while (first > floors.element()
                && contains(place, stack.get(first - 1).part.place())
                && !isSame(place, stack.get(first - 1).part.place())) {
            first--;
        }
        List<Entry> inner = stack.subList(first, stack.size());
        long bytes = value == null ? 0 : RepresentedValue.footprint(value);
        boolean kept = bytes <= LARGE_VALUE_BYTES || bytes <= bytesLeft;
        bytesLeft -= kept && bytes > LARGE_VALUE_BYTES ? bytes : 0;
        Part part = gather(place, kept ? value : null, kept || value == null ? null : Picture.show(value), inner);
        inner.forEach(entry -> held -= entry.part.size());
        inner.clear();
        push(held > MOST_HELD ? part.withoutParts() : part, mark);
    }

    /** A turn after the first few replaces the one before, so that the last is always there. */
    private void push(Part part, @Nullable Site mark) {
        int from = stack.size() - MOST_TURNS;
        long skipped = 0;
        if (from >= floors.element()
                && stack.subList(from, stack.size()).stream()
                        .allMatch(entry -> isSame(entry.part.place(), part.place()))) {
            Entry replaced = stack.remove(stack.size() - 1);
            held -= replaced.part.size();
            skipped = replaced.skipped + 1;
        }
        held += part.size();
        stack.add(new Entry(part, mark, skipped));
    }

    private static Part gather(Place place, @Nullable Value value, @Nullable String shown, List<Entry> entries) {
        List<Part> parts = new ArrayList<>();
        long omitted = 0;
        for (int i = 0; i < entries.size(); i++) {
            boolean kept = i < MOST_PARTS / 2 || i >= entries.size() - MOST_PARTS / 2;
            omitted += entries.get(i).skipped + (kept ? 0 : 1);
            if (kept) {
                parts.add(entries.get(i).part);
            }
        }
        Part part = Part.of(place, value, shown, "", parts, omitted);
        if (part.size() > MOST_SIZE || part.depth() > MOST_DEPTH) {
            parts.replaceAll(inner -> !inner.isFailed()
                    ? inner.withoutParts()
                    : inner.depth() > 4 * MOST_DEPTH
                            ? inner.parts().get(inner.parts().size() - 1)
                            : inner);
            return Part.of(place, value, shown, "", parts, omitted);
        }
        return part;
    }
}
