package dev.entier.core.business;

import dev.entier.core.business.BusinessResolver.Operand;
import dev.entier.core.program.Node;
import dev.entier.runtime.Place;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.NullValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Lowers one path. All that follows a {@code ?.} is the arm of a choice on what stands before it. */
final class Paths {
    private final BusinessResolver resolver;
    private final Calls calls;
    private final Formula.Path path;

    /** Whether what is absent reads as null after so many links. */
    private final boolean[] lenient;

    private record Guard(Operand tested, int slot) {}

    Paths(BusinessResolver resolver, Calls calls, Formula.Path path, boolean lenientAtTheEnd) {
        this.resolver = resolver;
        this.calls = calls;
        this.path = path;
        int count = path.links().size();
        this.lenient = new boolean[count + 1];
        lenient[count] = lenientAtTheEnd;
        for (int i = count - 1; i >= 0; i--) {
            Formula.Link link = path.links().get(i);
            lenient[i] =
                    link.safe() || (link.isCall() ? calls.isCoalesce((Formula.Call) link.target()) : lenient[i + 1]);
        }
    }

    Node resolve() {
        Operand current = new Operand(
                resolver.resolve(path.base(), lenient[0]), path.base().place());
        Deque<Guard> guards = new ArrayDeque<>();
        for (int i = 0; i < path.links().size(); i++) {
            Formula.Link link = path.links().get(i);
            if (link.safe()) {
                guards.push(new Guard(current, resolver.lowering.scope().temporary()));
                current = new Operand(new Node.Load(guards.getFirst().slot, current.place(), null), current.place());
            }
            Node node = link.isCall()
                    ? calls.resolve((Formula.Call) link.target(), current, link.place())
                    : access(current, link, lenient[i + 1]);
            current = new Operand(node, link.place());
        }
        Node node = current.node();
        for (Guard guard : guards) {
            node = BusinessResolver.unlessNull(guard.tested, guard.slot, new Node.Constant(NullValue.NULL), node);
        }
        return node;
    }

    private Node access(Operand container, Formula.Link link, boolean isLenient) {
        String label = Errors.source(new Place(
                        link.place().source(),
                        container.place().end(),
                        link.place().end()))
                .strip();
        Operand key = new Operand(
                resolver.resolve(link.target(), isLenient), link.target().place());
        return BusinessResolver.apply(
                new Access(label, link.place(), isLenient), link.place(), List.of(container, key));
    }
}
