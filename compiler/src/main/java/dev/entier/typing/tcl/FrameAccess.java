package dev.entier.typing.tcl;

import dev.entier.core.program.Node;
import dev.entier.core.program.TclFrame;
import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;

/** Reads and writes the slots that live in the frame. */
sealed interface FrameAccess extends Operation {
    @Override
    default boolean isPure() {
        return false;
    }

    /** Takes no operands. */
    record Read(Node.Load load) implements FrameAccess {
        @Override
        public String label() {
            return "load " + load.slot();
        }

        @Override
        public Value apply(Context context, Value[] operands) {
            return ((TclFrame) context).load(load);
        }
    }

    record Write(int slot) implements FrameAccess {
        @Override
        public String label() {
            return "store " + slot;
        }

        @Override
        public Value apply(Context context, Value[] operands) {
            return apply(context, operands[0]);
        }

        @Override
        public Value apply(Context context, Value operand) {
            return ((TclFrame) context).store(slot, operand);
        }
    }
}
