package dev.entier.tape;

import dev.entier.core.program.Language;
import dev.entier.core.program.Node;
import dev.entier.core.program.Settings;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.TclList;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.TimeValue;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what a formula writes out, in the forms that a tape has for it. */
record Literals(Settings settings) {
    /** A longer list or text is left for the evaluation to read. */
    private static final int LONGEST = 1 << 10;

    private boolean isTcl() {
        return settings.language() == Language.TCL;
    }

    boolean isTruth(Node node, boolean truth) {
        return node instanceof Node.Constant constant
                && constant.value() == (isTcl() ? Value.of(truth) : BooleanValue.of(truth));
    }

    /** Returns the texts among which a relation looks for its first operand, or none if it does anything else. */
    List<String> texts(Binary relation, Value constant) {
        boolean search = relation == Binary.IN || relation == Binary.NOT_IN;
        boolean equality = relation == Binary.EQUAL || relation == Binary.NOT_EQUAL;
        if (TclList.leastLength(constant) > LONGEST) {
            return List.of();
        }
        if (isTcl()) {
            boolean spelt = relation == Binary.STRING_EQUAL
                    || relation == Binary.STRING_NOT_EQUAL
                    || (equality && settings.newContext().number(constant) == null);
            return search
                    ? settings.newContext().list(constant).stream()
                            .map(Value::toString)
                            .toList()
                    : spelt ? List.of(constant.toString()) : List.of();
        } else if (!search) {
            return equality && constant instanceof TextValue text ? List.of(text.text()) : List.of();
        }
        return constant instanceof ListValue list
                        && list.items() instanceof List<?> items
                        && items.size() <= LONGEST
                        && items.stream().allMatch(TextValue.class::isInstance)
                ? items.stream().map(Object::toString).toList()
                : List.of();
    }

    /** Returns the number, truth or date that a node is, if that is written out and fits a word. */
    @Nullable
    Value of(Node node) {
        if (node instanceof Node.Apply apply
                && apply.site().operation() instanceof Builtin function
                && function.label().equals("date")
                && apply.children().size() == 1
                && apply.children().get(0) instanceof Node.Constant text) {
            return function.apply(settings.newContext(), text.value());
        }
        Value value = node instanceof Node.Constant constant && TclList.leastLength(constant.value()) <= LONGEST
                ? constant.value()
                : null;
        Value read = isTcl() && value != null ? settings.newContext().number(value) : value;
        return read != null
                        && word(read) != Operands.NONE
                        && Math.max(Exact.scale(read), Exact.places(read)) <= Tens.MOST
                ? read
                : null;
    }

    long word(Value value) {
        if (value instanceof BooleanValue truth && truth.origin() == null) {
            return truth.value() ? 1 : 0;
        }
        if (value instanceof TimeValue time && time.time() instanceof LocalDate date) {
            return date.toEpochDay();
        }
        return isTcl() && value instanceof DoubleValue real ? Operands.bits(real.value()) : Exact.unscaled(value);
    }

    static int form(Value value) {
        return value instanceof DoubleValue
                ? Operands.REAL
                : value instanceof BooleanValue
                        ? Operands.BOOLEAN
                        : value instanceof TimeValue
                                ? Operands.DATE
                                : Operands.form(Exact.scale(value), Exact.places(value));
    }
}
