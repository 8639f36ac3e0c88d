package dev.entier.tree;

import dev.entier.core.program.SlotFrame;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.LongValue;
import java.util.Objects;

/**
 * A node that can give its value in several forms. One that cannot give the form that it is asked for leaves the value
 * in the frame's {@link SlotFrame#spill spill}.
 */
abstract class TreeNode {
    /** What {@link #digits} gives for anything but a number in a word. */
    static final long NONE = Long.MIN_VALUE;

    abstract Value value(SlotFrame frame);

    /** Returns the truth of a node that {@link #isTest is a test}, or that gives the 0 or 1 of a choice. */
    boolean test(SlotFrame frame) {
        return value(frame).toBoolean();
    }

    /** Tells whether the value is always true or false, which in Tcl are 1 and 0. */
    boolean isTest() {
        return false;
    }

    /** Returns the digits of an exact number, and leaves its scale, places and denominator in the frame. */
    long digits(SlotFrame frame) {
        return unbox(frame, value(frame));
    }

    static long unbox(SlotFrame frame, Value value) {
        if (value instanceof LongValue whole && whole.value() != NONE) {
            return decimal(frame, whole.value(), 0, 0);
        } else if (value instanceof DecimalValue decimal
                && decimal.unscaled() != NONE
                && decimal.scale() <= Tens.MOST) {
            return decimal(frame, decimal.unscaled(), decimal.scale(), decimal.places());
        }
        frame.spill = value;
        return NONE;
    }

    static long decimal(SlotFrame frame, long digits, int scale, int places) {
        frame.scale = scale;
        frame.places = places;
        frame.denominator = 1;
        return digits;
    }

    /** Returns the value of what {@link #digits} has just given. */
    static Value box(SlotFrame frame, long digits) {
        return digits == NONE
                ? Objects.requireNonNull(frame.spill)
                : box(digits, frame.scale, frame.places, frame.denominator);
    }

    static Value box(long digits, int scale, int places, long denominator) {
        return denominator == 1
                ? DecimalValue.of(digits, scale, places)
                : Exact.quotient(digits, denominator, scale, places);
    }
}
