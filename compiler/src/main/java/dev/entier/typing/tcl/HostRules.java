package dev.entier.typing.tcl;

import dev.entier.core.program.ElementAccess;
import dev.entier.core.program.Program;
import dev.entier.core.program.Site;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Element;
import dev.entier.kernel.Membership;
import dev.entier.runtime.Value;
import dev.entier.runtime.tcl.operator.Binary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The fast paths that look into the host's collections as they are, before anything has converted them. */
final class HostRules {
    private static final Intrinsic HAS_TEXT =
            Intrinsic.method(Membership.class, "hasText", int.class, Object.class, String.class);
    private static final Intrinsic HAS_WORD =
            Intrinsic.method(Membership.class, "hasWord", int.class, Object.class, long.class);

    private final Graph graph;
    private final Program program;

    HostRules(Graph graph, Program program) {
        this.graph = graph;
        this.program = program;
    }

    /** Returns {@code in} or {@code ni} on an object, given the way that converts it. */
    Term among(Site site, Term sought, Term object, Supplier<Term> converting) {
        Term text = ComparisonRules.string(graph, sought);
        boolean word = sought.type() == Type.INTEGER && !sought.spills();
        if (text == null && !word) {
            return converting.get();
        }
        Term found = graph.invoke(
                text != null ? HAS_TEXT : HAS_WORD,
                graph.object(new Membership()),
                object,
                text != null ? text : sought);
        return graph.choose(
                graph.compare(Binary.EQUAL, site, found, graph.constant(Membership.UNDECIDED)),
                converting,
                () -> graph.compare(site.operation() == Binary.IN ? Binary.NOT_EQUAL : Binary.EQUAL, site, found));
    }

    /** Returns an element of an input. */
    Term element(Site site, ElementAccess access, Term container, Term key, Term host) {
        Element element =
                new Element(site, access, program, program.slots().inputs().indexOf(access.name()));
        Term text = ComparisonRules.string(graph, key);
        List<Term> inputs = new ArrayList<>(
                List.of(graph.object(element), boxed(container), text != null ? text : boxed(key), host));
        List<Class<?>> types = new ArrayList<>(
                List.of(Element.class, Object.class, text != null ? String.class : Value.class, Map.class));
        if (text != null) {
            inputs.add(graph.perform(
                    Intrinsic.of(Element.class, "find", Object.class, types.toArray(new Class<?>[0])),
                    inputs.toArray(new Term[0])));
            types.add(Object.class);
        }
        Intrinsic read = Intrinsic.of(Element.class, "read", Value.class, types.toArray(new Class<?>[0]));
        return graph.append(new Term(Opcode.INTRINSIC, Type.ANY, inputs.toArray(new Term[0]))
                .detail(read)
                .pin());
    }

    Term boxed(Term term) {
        return term.type() == Type.HOST ? term : graph.add(new Term(Opcode.COPY, Type.HOST, term));
    }
}
