package dev.entier.core.tcl;

import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.tcl.operator.Unary;
import java.util.List;

/**
 * A piece of source. A run of operators of one precedence is one node, so the tree is only as deep as its brackets
 * make it.
 */
sealed interface Syntax {
    Place place();

    /** A truth word without quotes or braces. */
    record TruthWord(Value value, Place place) implements Syntax {}

    /** A number, or text in which nothing is substituted. */
    record Literal(Value value, Place place) implements Syntax {}

    record Variable(String name, Place place) implements Syntax {}

    /** {@code $name(key)}. */
    record Element(String name, Syntax key, Place place) implements Syntax {}

    /** A word that joins several pieces. */
    record Text(List<Syntax> pieces, Place place) implements Syntax {}

    /** An expression in parentheses. */
    record Group(Syntax inner, Place place) implements Syntax {}

    record Call(String name, List<Syntax> arguments, Place place) implements Syntax {}

    /** Prefix operators, outermost first. */
    record Prefix(List<Sign> signs, Syntax operand, Place place) implements Syntax {}

    /** Operands with an operator between each and the next. */
    record Infix(List<Syntax> operands, List<Binary> operators, Place place) implements Syntax {}

    /** Operands joined by {@code &&}, or by {@code ||}. */
    record Logical(boolean and, List<Syntax> operands, Place place) implements Syntax {}

    /** {@code a ? b : c ? d : e}. */
    record Conditional(List<Arm> arms, Syntax otherwise, Place place) implements Syntax {}

    /** A whole expression: a formula, or the command {@code expr}. */
    record Formula(Syntax body, Place place) implements Syntax {}

    /** Any command but {@code expr}. The first word is its name. */
    record Invocation(List<Word> words, Place place) implements Syntax {}

    /** Commands in sequence: a script, or what stands in square brackets. */
    record Commands(List<Syntax> commands, Place place) implements Syntax {}

    /** One prefix operator, and the stretch from it to the end of its operand. */
    record Sign(Unary operator, Place place) {}

    record Arm(Syntax condition, Syntax value) {}

    /** A word of a command, which {@code {*}} expands into many. */
    record Word(Syntax value, boolean expanded) {}
}
