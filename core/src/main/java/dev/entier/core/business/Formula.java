package dev.entier.core.business;

import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.operation.Operation;
import java.util.List;

/**
 * A piece of source in the business dialect. A run of operators of one precedence is one node, so the tree is only as
 * deep as its brackets make it.
 */
sealed interface Formula {
    Place place();

    record Literal(Value value, Place place) implements Formula {}

    record Name(String name, Place place) implements Formula {}

    /** A formula in parentheses. */
    record Group(Formula inner, Place place) implements Formula {}

    /** A list, or the keys and values of a map in turn. */
    record Bracketed(boolean isMap, List<Formula> elements, Place place) implements Formula {}

    record Call(String name, List<Formula> arguments, Place place) implements Formula {}

    record Lambda(List<Name> parameters, Formula body, Place place) implements Formula {}

    /** An operand with properties, indexes and calls after it. */
    record Path(Formula base, List<Link> links, Place place) implements Formula {}

    /** Factors with {@code ^} between them. A factor's signs apply to the whole power that it starts. */
    record Powers(List<Factor> factors, Place place) implements Formula {}

    /** Operands with an operator between each and the next. */
    record Run(Level level, List<Formula> operands, List<Operation> operators, Place place) implements Formula {}

    /** {@code a ? b : c ? d : e}, as conditions and values in turn, and then the last value. */
    record Conditional(List<Formula> parts, Place place) implements Formula {}

    /** {@code name = value}. */
    record Step(String name, Formula value, Place place) implements Formula {}

    /** {@code name(parameters) = body}. */
    record Function(String name, List<Name> parameters, Formula body, Place place) implements Formula {}

    /** Steps and functions, and then the formula that gives the value. A script's may end in a step, or be empty. */
    record Block(List<Formula> steps, Place place) implements Formula {}

    /**
     * One link of a path, whose place runs from the start of the path.
     *
     * @param target a key, or a call that lacks its first argument
     * @param safe whether it is written {@code ?.}
     */
    record Link(Formula target, boolean isCall, boolean safe, Place place) {}

    /** An operand under prefix operators, outermost first. */
    record Factor(List<Sign> signs, Formula operand) {}

    record Sign(Prefix operator, int start) {}
}
