package dev.entier.core.business;

import dev.entier.core.business.BusinessResolver.Operand;
import dev.entier.core.program.Mark;
import dev.entier.core.program.Node;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.host.FlatKeys;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.TextValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
        Operand current = new Operand(base(), path.base().place());
        Deque<Guard> guards = new ArrayDeque<>();
        for (int i = 0; i < path.links().size(); i++) {
            Formula.Link link = path.links().get(i);
            if (link.safe()) {
                guards.push(new Guard(current, resolver.lowering.scope().temporary()));
                current = new Operand(new Node.Load(guards.getFirst().slot, current.place()), current.place());
            }
            Node node = link.isCall()
                    ? calls.resolve((Formula.Call) link.target(), current, link.place())
                    : access(current, i);
            current = new Operand(node, link.place());
        }
        Node node = current.node();
        for (Guard guard : guards) {
            node = BusinessResolver.unlessNull(guard.tested, guard.slot, new Node.Constant(NullValue.NULL), node);
        }
        return node;
    }

    private Node base() {
        Node base = resolver.resolve(path.base(), lenient[0]);
        return path.base() instanceof Formula.Name name ? withFlatKeys(base, flatKeys(name.name(), 0)) : base;
    }

    private static Node withFlatKeys(Node node, @Nullable FlatKeys flat) {
        if (node instanceof Node.Apply marked && marked.site().operation() instanceof Mark) {
            return new Node.Apply(
                    marked.site(), List.of(withFlatKeys(marked.children().get(0), flat)));
        }
        return node instanceof Node.Load load
                ? new Node.Load(load.slot(), load.place(), load.name(), load.input(), load.fallback(), flat)
                : node;
    }

    /** Returns what a name may mean together with the constant names from a link on, or null if none follows. */
    private @Nullable FlatKeys flatKeys(@Nullable String first, int from) {
        List<String> names = new ArrayList<>();
        for (String name = first;
                name != null && names.size() < FlatKeys.MOST_NAMES;
                name = name(from + names.size() - 1)) {
            names.add(name);
        }
        return names.size() < 2 ? null : FlatKeys.of(names);
    }

    private @Nullable String name(int link) {
        return link < path.links().size()
                        && path.links().get(link).target() instanceof Formula.Literal literal
                        && literal.value() instanceof TextValue name
                ? name.text()
                : null;
    }

    private Node access(Operand container, int index) {
        Formula.Link link = path.links().get(index);
        Operand key = new Operand(
                resolver.resolve(link.target(), lenient[index + 1]),
                link.target().place());
        Access access =
                new Access(link.place(), container.place().end(), lenient[index + 1], flatKeys(name(index), index + 1));
        return BusinessResolver.apply(access, link.place(), List.of(container, key));
    }
}
