package dev.entier.tree;

import dev.entier.core.program.Interpreter;
import dev.entier.core.program.Node;
import dev.entier.core.program.Pass;
import dev.entier.core.program.Site;
import dev.entier.core.program.SlotFrame;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.RepresentedValue;
import java.util.Arrays;

/** The nodes that mean the same in both languages, and have no fast path but to pass one on. */
final class ControlNodes {
    private ControlNodes() {}

    static final class Constant extends TreeNode {
        final Value value;

        Constant(Value value) {
            this.value = value;
        }

        @Override
        Value value(SlotFrame frame) {
            return value;
        }

        @Override
        boolean isTest() {
            return value instanceof BooleanValue;
        }
    }

    /** Reads a slot that has been assigned, or a variable that is kept in its slot. */
    static final class Load extends TreeNode {
        private final Node.Load load;

        Load(Node.Load load) {
            this.load = load;
        }

        @Override
        Value value(SlotFrame frame) {
            return frame.load(load);
        }

        @Override
        long digits(SlotFrame frame) {
            return unbox(frame, frame.load(load));
        }
    }

    static final class Store extends TreeNode {
        private final int slot;
        private final TreeNode value;

        Store(int slot, TreeNode value) {
            this.slot = slot;
            this.value = value;
        }

        @Override
        Value value(SlotFrame frame) {
            return frame.store(slot, value.value(frame));
        }
    }

    static final class Sequence extends TreeNode {
        private final TreeNode[] steps;
        private final TreeNode last;

        /** Whether the frame holds all that the run does between the steps. */
        private final boolean outermost;

        Sequence(TreeNode[] all, boolean outermost) {
            this.steps = Arrays.copyOf(all, all.length - 1);
            this.last = all[all.length - 1];
            this.outermost = outermost;
        }

        private TreeNode lastAfterSteps(SlotFrame frame) {
            for (TreeNode step : steps) {
                step.value(frame);
                if (outermost) {
                    frame.endPart();
                }
            }
            return last;
        }

        @Override
        Value value(SlotFrame frame) {
            return lastAfterSteps(frame).value(frame);
        }

        @Override
        long digits(SlotFrame frame) {
            return lastAfterSteps(frame).digits(frame);
        }
    }

    static final class Choice extends TreeNode {
        private final TreeNode condition;
        private final TreeNode then;
        private final TreeNode otherwise;

        Choice(TreeNode condition, TreeNode then, TreeNode otherwise) {
            this.condition = condition;
            this.then = then;
            this.otherwise = otherwise;
        }

        @Override
        Value value(SlotFrame frame) {
            return (condition.test(frame) ? then : otherwise).value(frame);
        }

        @Override
        long digits(SlotFrame frame) {
            return (condition.test(frame) ? then : otherwise).digits(frame);
        }
    }

    /** An operation that has no node of its own. */
    static final class Apply extends TreeNode {
        private final Site site;
        private final TreeNode[] operands;

        Apply(Site site, TreeNode[] operands) {
            this.site = site;
            this.operands = operands;
        }

        @Override
        Value value(SlotFrame frame) {
            if (operands.length == 1) {
                return site.apply(frame, operands[0].value(frame));
            } else if (operands.length == 2) {
                return site.apply(frame, operands[0].value(frame), operands[1].value(frame));
            }
            return site.apply(frame, values(operands, frame));
        }
    }

    static Value[] values(TreeNode[] nodes, SlotFrame frame) {
        Value[] values = new Value[nodes.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = nodes[i].value(frame);
        }
        return values;
    }

    /** Finishes a result, which only a fraction, a list or an object needs. */
    static final class Result extends TreeNode {
        private final Site site;
        private final TreeNode operand;

        Result(Site site, TreeNode operand) {
            this.site = site;
            this.operand = operand;
        }

        @Override
        Value value(SlotFrame frame) {
            Value value = operand.value(frame);
            return value instanceof DecimalValue || value instanceof LongValue ? value : site.apply(frame, value);
        }
    }

    static final class Each extends TreeNode {
        private final Node.Each each;
        private final TreeNode[] children;

        Each(Node.Each each, TreeNode[] children) {
            this.each = each;
            this.children = children;
        }

        @Override
        Value value(SlotFrame frame) {
            Pass pass = new Pass(
                    each, frame, children[0].value(frame), each.start() == null ? null : children[1].value(frame));
            while (pass.hasNext()) {
                frame.store(each.slot(), pass.next());
                if (each.totalSlot() >= 0) {
                    frame.store(each.totalSlot(), pass.total());
                }
                pass.add(children[children.length - 1].value(frame));
            }
            return pass.finish();
        }
    }

    static final class Call extends TreeNode {
        private final Node.Call call;
        private final TreeNode[] arguments;
        private final TreeNode body;
        private final int weight;

        Call(Node.Call call, TreeNode[] arguments, TreeNode body) {
            this.call = call;
            this.arguments = arguments;
            this.body = body;
            this.weight = call.function().body().weight();
        }

        @Override
        Value value(SlotFrame frame) {
            return box(frame, digits(frame));
        }

        @Override
        long digits(SlotFrame frame) {
            Value[] values = values(arguments, frame);
            for (int i = 0; i < values.length; i++) {
                frame.store(call.function().slots()[i], values[i]);
            }
            long memory = frame.memory();
            try {
                frame.spend(weight);
                long digits = body.digits(frame);
                frame.release(memory + (digits == NONE ? RepresentedValue.footprint(box(frame, NONE)) : 0));
                return digits;
            } catch (EntierException e) {
                throw frame.trail().left(call, e.at(call.place()));
            }
        }
    }

    static final class Need extends TreeNode {
        private final Node.Need need;
        private final int slot;
        private final TreeNode body;

        Need(Node.Need need, TreeNode body) {
            this.need = need;
            this.slot = need.slot();
            this.body = body;
        }

        @Override
        Value value(SlotFrame frame) {
            Value known = slot < 0 ? null : frame.slot(slot);
            if (known != null) {
                return known;
            }
            frame.checkNotFailed(need.formula());
            long memory = frame.memory();
            try {
                frame.spend(16);
                Value value = body.value(frame);
                frame.release(memory + RepresentedValue.footprint(value));
                return slot < 0 ? value : frame.store(slot, value);
            } catch (EntierException e) {
                throw frame.trail().left(need.formula(), e.at(need.place()));
            }
        }
    }

    /** A tree that is too tall for recursion. The interpreter walks its spine, off which hang typed trees. */
    static final class Tall extends TreeNode {
        final Node spine;

        Tall(Node spine) {
            this.spine = spine;
        }

        @Override
        Value value(SlotFrame frame) {
            return Interpreter.evaluate(spine, frame);
        }
    }
}
