package dev.entier.tree;

import dev.entier.core.program.Site;
import dev.entier.kernel.Words;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.business.Comparison;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.business.Structure;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.TclList;
import dev.entier.runtime.value.TextValue;
import dev.entier.typing.business.NumberRules;
import dev.entier.typing.business.RelationRules;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the node for an operation whose operands have theirs. A method returns null where there is none but the plain
 * one.
 */
final class NodeChoice {
    /** A longer list or text is left for the evaluation to read. */
    private static final int LONGEST = 1 << 10;

    private NodeChoice() {}

    static TreeNode constant(Value value) {
        return isWord(value) ? new NumberNode.Literal(value) : new ControlNodes.Constant(value);
    }

    private static boolean isWord(Value value) {
        return Exact.unscaled(value) != TreeNode.NONE && Exact.scale(value) <= Tens.MOST;
    }

    static @Nullable TreeNode ofBusiness(Site site, TreeNode[] x, @Nullable Value[] constants, boolean plainHosts) {
        Operation operation = site.operation();
        if (operation instanceof Arithmetic operator) {
            return switch (operator) {
                case ADD, SUBTRACT -> new NumberNode.Sum(site, x[0], x[1], operator == Arithmetic.SUBTRACT);
                case MULTIPLY -> new NumberNode.Product(site, x[0], x[1]);
                case DIVIDE -> new NumberNode.Quotient(site, x[0], x[1]);
                case POWER, MODULO, SHIFT_LEFT, SHIFT_RIGHT, BIT_AND, BIT_OR -> null;
            };
        } else if (operation instanceof Comparison operator) {
            return comparison(site, RelationRules.relation(operator), x, constants[1]);
        } else if (operation == Prefix.BOOLEAN || operation == Prefix.NOT) {
            TreeNode truth = x[0].isTest() ? x[0] : operation == Prefix.NOT ? null : new TestNode.Checked(site, x[0]);
            return operation == Prefix.BOOLEAN
                    ? truth
                    : truth != null ? new TestNode.Not(truth) : new TestNode.Known(new ControlNodes.Apply(site, x));
        } else if (operation instanceof Access) {
            return plainHosts && constants[1] instanceof TextValue key
                    ? new HostNode.Member(site, x[0], new TextValue(key.text().intern()))
                    : null;
        } else if (operation == Fold.MIN || operation == Fold.MAX) {
            return x.length == 2 ? new NumberNode.Extreme(site, x[0], x[1], operation == Fold.MAX) : null;
        } else if (operation == Structure.RESULT) {
            return x[0].isTest() || x[0] instanceof NumberNode.Round ? x[0] : new ControlNodes.Result(site, x[0]);
        }
        return operation instanceof Builtin function ? rounding(site, function, x, constants) : null;
    }

    private static TreeNode comparison(Site site, Binary relation, TreeNode[] x, @Nullable Value constant) {
        boolean search = relation == Binary.IN || relation == Binary.NOT_IN;
        if (constant != null && x[0] instanceof HostNode host) {
            List<Value> sought = search
                            && constant instanceof ListValue list
                            && list.items() instanceof List
                            && list.items().size() <= LONGEST
                    ? list.toList()
                    : List.of(constant);
            boolean equality =
                    search ? constant instanceof ListValue : relation == Binary.EQUAL || relation == Binary.NOT_EQUAL;
            if (equality && !sought.isEmpty() && sought.stream().allMatch(TextValue.class::isInstance)) {
                return new TestNode.AmongTexts(
                        site,
                        relation == Binary.NOT_EQUAL || relation == Binary.NOT_IN,
                        host,
                        constant,
                        sought.stream().map(Value::toString).toList());
            } else if (!search && isWord(constant)) {
                return new TestNode.CompareWithNumber(site, relation, host, constant);
            }
        }
        return search
                ? new TestNode.Known(new ControlNodes.Apply(site, x))
                : new TestNode.Compare(site, relation, x[0], x[1]);
    }

    private static @Nullable TreeNode rounding(Site site, Builtin function, TreeNode[] x, @Nullable Value[] constants) {
        RoundingMode mode =
                NumberRules.roundingMode(function, constants.length < 3 ? null : constants[2], constants.length);
        Value places = constants.length < 2 ? LongValue.ZERO : constants[1];
        if (mode == null
                || mode == RoundingMode.UNNECESSARY
                || !(places instanceof LongValue count)
                || count.value() < 0
                || count.value() > Tens.MOST) {
            return null;
        }
        Value[] arguments = new Value[constants.length];
        Arrays.setAll(arguments, i -> Objects.requireNonNullElse(constants[i], LongValue.ZERO));
        return new NumberNode.Round(site, x[0], (int) count.value(), mode, arguments);
    }

    static @Nullable TreeNode ofTcl(Site site, TreeNode[] x, @Nullable Value[] constants, Context context) {
        Operation operation = site.operation();
        if (operation instanceof Binary operator) {
            TreeNode node = switch (operator) {
                case ADD, SUBTRACT -> new NumberNode.Sum(site, x[0], x[1], operator == Binary.SUBTRACT);
                case MULTIPLY -> new NumberNode.Product(site, x[0], x[1]);
                case DIVIDE, MODULO -> new NumberNode.Floored(site, x[0], x[1], operator == Binary.MODULO);
                case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL ->
                    tclComparison(site, operator, x, constants[1], context);
                case STRING_EQUAL, STRING_NOT_EQUAL, IN, NOT_IN ->
                    tclTexts(site, operator, x[0], constants[1], context);
                default -> null;
            };
            if (node != null) {
                return node;
            }
        }
        if (operation == Unary.NOT && x[0].isTest()) {
            return new TestNode.Not(x[0]);
        }
        if ((operation == Unary.TRUTH || operation == Unary.NORMALIZE) && x[0].isTest()) {
            return x[0];
        }
        return operation.result() == Operation.Result.BOOLEAN
                ? new TestNode.Known(new ControlNodes.Apply(site, x))
                : null;
    }

    private static @Nullable TreeNode tclComparison(
            Site site, Binary relation, TreeNode[] x, @Nullable Value constant, Context context) {
        if (constant != null && TclList.leastLength(constant) <= LONGEST && x[0] instanceof HostNode host) {
            Value number = context.number(constant);
            if (number == null) {
                return relation == Binary.EQUAL || relation == Binary.NOT_EQUAL
                        ? tclTexts(site, relation, host, constant, context)
                        : null;
            } else if (number instanceof DoubleValue real
                    ? !Double.isNaN(real.value())
                    : number instanceof LongValue whole && Words.isWithin(whole.value(), 53)) {
                return new TestNode.CompareWithReal(site, relation, host, constant, Readings.nearestDouble(number));
            }
        }
        return new TestNode.Compare(site, relation, x[0], x[1]);
    }

    private static @Nullable TreeNode tclTexts(
            Site site, Binary operator, TreeNode left, @Nullable Value constant, Context context) {
        if (constant == null || TclList.leastLength(constant) > LONGEST || !(left instanceof HostNode host)) {
            return null;
        }
        List<Value> texts =
                operator == Binary.IN || operator == Binary.NOT_IN ? context.list(constant) : List.of(constant);
        boolean negated =
                operator == Binary.NOT_EQUAL || operator == Binary.STRING_NOT_EQUAL || operator == Binary.NOT_IN;
        return texts.isEmpty()
                ? null
                : new TestNode.AmongTexts(
                        site,
                        negated,
                        host,
                        constant,
                        texts.stream().map(Value::toString).toList());
    }
}
