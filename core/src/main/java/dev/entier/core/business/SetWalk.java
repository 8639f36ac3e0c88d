package dev.entier.core.business;

import dev.entier.core.resolve.Lowering;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.value.Errors;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Parses the members of a set that some results need, and hands each on after all that it needs in its turn. It keeps
 * its own stack, since a chain of formulas may be as long as the set.
 */
final class SetWalk {
    /** Hears of what the walk meets. */
    interface Visitor {
        /** Sees a variable or a call of the engine's, as if each member stood where it is first mentioned. */
        default void mentioned(Formula nameOrCall) {}

        /** Takes a member's {@link Formula.Block}, or its {@link Formula.Function}. */
        void finished(SetSource.Member member, Formula parsed, Bindings bindings);

        /** Hears of an error in a member. What needs that member is then left out. */
        default void failed(SetSource.Member member, EntierException error) {
            throw error.note("in formula " + Errors.quote(member.key()));
        }
    }

    private static final int MOST_NAMED = 50;

    private enum State {
        OPEN,
        DONE,
        FAILED
    }

    private static final class Visit {
        final SetSource.Member member;
        final Formula parsed;
        final Bindings bindings;
        int next;

        Visit(SetSource.Member member, Formula parsed) {
            this.member = member;
            this.parsed = parsed;
            this.bindings = new Bindings(parsed);
        }
    }

    private final SetSource set;
    private final Lowering lowering;
    private final Visitor visitor;
    private final IdentityHashMap<SetSource.Member, State> states = new IdentityHashMap<>();
    private final Deque<Visit> open = new ArrayDeque<>();

    SetWalk(SetSource set, Lowering lowering, Visitor visitor) {
        this.set = set;
        this.lowering = lowering;
        this.visitor = visitor;
    }

    void from(SetSource.Member root) {
        SetSource.Member next = states.containsKey(root) ? null : root;
        while (next != null || !open.isEmpty()) {
            SetSource.Member member = next != null ? next : open.element().member;
            try {
                if (next != null) {
                    open.push(new Visit(next, parse(next)));
                    states.put(next, State.OPEN);
                }
                next = advance(open.element());
            } catch (EntierException e) {
                if (!open.isEmpty() && open.element().member == member) {
                    open.pop();
                }
                states.put(member, State.FAILED);
                next = null;
                visitor.failed(
                        member,
                        e.at(new Place(member.source(), 0, member.source().length())));
            }
        }
    }

    private Formula parse(SetSource.Member member) {
        lowering.checkLength(member.source());
        lowering.nesting().reset();
        Formula.Block body = new Parser(member.source(), lowering).source(false);
        return member.isFunction()
                ? new Formula.Function(member.name(), new Parser(member.key(), lowering).head(), body, body.place())
                : body;
    }

    /** Goes through a member's mentions. Returns the first member that has yet to be walked, or else finishes. */
    private SetSource.@Nullable Member advance(Visit visit) {
        for (List<Formula> free = visit.bindings.free(); visit.next < free.size(); visit.next++) {
            Formula mention = free.get(visit.next);
            SetSource.Member needed = member(mention, visit.member);
            State state = states.get(needed);
            if (needed == null) {
                visitor.mentioned(mention);
            } else if (state == null) {
                return needed;
            } else if (state == State.OPEN) {
                throw cycle(needed).at(mention.place());
            } else if (state == State.FAILED) {
                states.put(open.pop().member, State.FAILED);
                return null;
            }
        }
        visitor.finished(visit.member, visit.parsed, visit.bindings);
        states.put(open.pop().member, State.DONE);
        return null;
    }

    /** In its own body a function's name still means the engine's function, if there is one. */
    SetSource.@Nullable Member member(Formula mention, SetSource.Member within) {
        SetSource.Member meant = set.meaning(mention);
        return meant == within
                        && mention instanceof Formula.Call call
                        && lowering.functionInAnyCase(call.name()) != null
                ? null
                : meant;
    }

    private EntierException cycle(SetSource.Member first) {
        Deque<String> names = new ArrayDeque<>();
        for (Visit visit : open) {
            names.push(Errors.quote(visit.member.name()));
            if (visit.member == first) {
                break;
            }
        }
        String around = names.stream().limit(MOST_NAMED).collect(Collectors.joining(" -> "))
                + (names.size() > MOST_NAMED ? " -> (" + (names.size() - MOST_NAMED) + " more)" : "");
        return Errors.of(
                Errors.quote(first.name()) + " needs itself, in a cycle: " + around + " -> "
                        + Errors.quote(first.name()),
                "ENTIER",
                "CYCLE");
    }
}
