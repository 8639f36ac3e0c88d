package dev.entier.typing;

import dev.entier.ir.Mode;
import dev.entier.ir.TypedCode;

/** Types one unit for one signature, in any mode. */
public interface Typing {
    /** With fewer checks than this, a test of the inputs' widths costs as much as it saves. */
    int LEAST_CHECKS = 10;

    /** Types the unit. The width of the inputs counts only in {@link Mode#NARROW}. */
    TypedCode type(Mode mode, int inputBits);

    default TypedCode type(Mode mode) {
        return type(mode, 0);
    }

    /**
     * Returns code for narrow inputs if that does away with most of the checks of this code, and otherwise this code.
     */
    default TypedCode narrowed(TypedCode checked) {
        if (!checked.mode().isSpeculative() || checked.overflowChecks() < LEAST_CHECKS) {
            return checked;
        }
        for (int bits = 31; bits >= 15; bits -= 4) {
            TypedCode narrow = type(Mode.NARROW, bits);
            if (narrow.canSpeculate() && narrow.overflowChecks() <= checked.overflowChecks() / LEAST_CHECKS / 2) {
                return narrow;
            }
        }
        return checked;
    }
}
