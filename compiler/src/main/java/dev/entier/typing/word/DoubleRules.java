package dev.entier.typing.word;

import dev.entier.core.program.Site;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Words;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Doubles;
import dev.entier.runtime.operation.RealFunction;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.Readings;

/** Floating-point arithmetic, in the order in which it was written. A result that is NaN fails the fast path. */
public final class DoubleRules {
    private final Graph graph;

    public DoubleRules(Graph graph) {
        this.graph = graph;
    }

    public Term apply(Binary operator, Site site, Term a, Term b) {
        return switch (operator) {
            case ADD -> checked(Opcode.ADD, site, a, b);
            case SUBTRACT -> checked(Opcode.SUBTRACT, site, a, b);
            case MULTIPLY -> checked(Opcode.MULTIPLY, site, a, b);
            case DIVIDE -> checked(Opcode.QUOTIENT, site, a, b);
            default -> power(Words.class, "realPower", site, a, b);
        };
    }

    private Term power(Class<?> owner, String name, Site site, Term base, Term exponent) {
        Value known = exponent.constant();
        if (known == null || !exponent.isNumber() || Readings.nearestDouble(known) != 2 || base.type() != Type.DOUBLE) {
            return call(owner, name, site, base, exponent);
        }
        // The square has no slow path but the error for NaN, which the site gives for any exponent.
        return checked(Opcode.MULTIPLY, site, base, base);
    }

    public Term apply(RealFunction function, Site site, Term[] x) {
        return switch (function) {
            case DOUBLE -> checked(Opcode.COPY, site, x);
            case FMOD -> checked(Opcode.REMAINDER, site, x);
            case HYPOT -> call(Doubles.class, "hypot", site, x);
            case POW -> power(Doubles.class, "pow", site, x[0], x[1]);
            case CEIL, FLOOR ->
                x[0].type() == Type.DOUBLE || graph.word(x[0]).isWithin(Range.EXACT_IN_DOUBLE)
                        ? call(Math.class, function.label(), site, x)
                        : graph.call(site, x);
            default -> call(Math.class, function.label(), site, x);
        };
    }

    public Term call(Class<?> owner, String name, Site site, Term... operands) {
        return add(term(Opcode.INTRINSIC, site, operands).detail(Intrinsic.onDoubles(owner, name, operands.length)));
    }

    public Term checked(Opcode opcode, Site site, Term... operands) {
        return add(term(opcode, site, operands));
    }

    private Term term(Opcode opcode, Site site, Term... operands) {
        Term[] inputs = new Term[operands.length];
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = operands[i].isMixed() ? toDouble(operands[i]) : operands[i];
        }
        return new Term(opcode, Type.DOUBLE, inputs).site(site);
    }

    /** Every operation here passes NaN on, so speculative code tests only the last of a chain. */
    private Term add(Term term) {
        term.checked(true);
        Term added = graph.add(term.pin());
        for (Term input : term.inputs()) {
            if (added == term && graph.mode().isSpeculative() && graph.mayCheckLater(input)) {
                input.checked(false);
            }
        }
        return added;
    }

    /** Returns a double for which the site, which takes one operand, has raised its error if it is NaN. */
    public Term ordered(Site site, Term real) {
        return real.mayBeNaN() ? checked(Opcode.COPY, site, real) : real;
    }

    /** Converts a word, a double, or a choice between them. */
    public Term toDouble(Term term) {
        if (term.type() == Type.ANY) {
            return graph.convertArms(term, "double", this::toDouble);
        }
        return term.type() == Type.DOUBLE ? term : graph.add(new Term(Opcode.COPY, Type.DOUBLE, term));
    }
}
