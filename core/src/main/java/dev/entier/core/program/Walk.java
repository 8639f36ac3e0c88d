package dev.entier.core.program;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.RepresentedValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the tall part of a tree on a stack of its own, so that a long chain of operators, calls or formulas needs
 * none of the thread's.
 */
final class Walk {
    private Walk() {}

    static Value evaluate(Node tree, Frame frame) {
        Deque<Task> tasks = new ArrayDeque<>(List.of(Task.of(tree, frame)));
        Value last = NullValue.NULL;
        try {
            while (!tasks.isEmpty()) {
                Node next = tasks.element().advance(last);
                if (next == null) {
                    last = tasks.pop().result;
                } else if (next.height() > Interpreter.TALLEST) {
                    tasks.push(Task.of(next, frame));
                } else {
                    last = Interpreter.recursively(next, frame);
                }
            }
            return last;
        } catch (EntierException e) {
            tasks.forEach(task -> task.fail(e));
            throw e;
        }
    }

    /** The evaluation of one node, which asks for the value of each other node that it needs. */
    static final class Task {
        private final Node node;
        private final List<Node> children;
        private final Frame frame;
        private final Value[] operands;
        private int step;
        private long memory;
        private boolean entered;
        private @Nullable Pass pass;
        private Value result = NullValue.NULL;

        private Task(Node node, Frame frame) {
            this.node = node;
            this.children = node.children();
            this.frame = frame;
            this.operands = new Value[node instanceof Node.Sequence ? 0 : children.size()];
        }

        static Task of(Node node, Frame frame) {
            return new Task(node, frame);
        }

        /** Runs a node that is short enough for recursion. */
        Value finish() {
            try {
                for (Node next = advance(result); next != null; ) {
                    next = advance(Interpreter.recursively(next, frame));
                }
                return result;
            } catch (EntierException e) {
                fail(e);
                throw e;
            }
        }

        /** Takes the value that was last asked for, and returns the next node to evaluate, or null at the end. */
        private @Nullable Node advance(Value last) {
            int done = step++;
            result = last;
            if (done > 0 && done <= operands.length) {
                operands[done - 1] = last;
            }
            if (node instanceof Node.Choice choice) {
                return done == 0
                        ? choice.condition()
                        : done > 1 ? null : last.toLong() != 0 ? choice.then() : choice.otherwise();
            } else if (node instanceof Node.Each each && done >= children.size() - 1) {
                return turn(each, last);
            } else if (done < children.size()) {
                return children.get(done);
            } else if (node instanceof Node.Apply apply) {
                result = frame.observed(apply.site(), apply.site().apply(frame, operands));
            } else if (node instanceof Node.Store store) {
                frame.store(store.slot(), last);
            } else if (node instanceof Node.Call call) {
                return entered ? leave(call.place(), last) : enter(call);
            } else if (node instanceof Node.Need need) {
                return need(need, (SlotFrame) frame, last);
            }
            return null;
        }

        private @Nullable Node turn(Node.Each each, Value last) {
            if (pass == null) {
                pass = new Pass(each, frame, operands[0], each.start() == null ? null : operands[1]);
            } else {
                pass.add(last);
            }
            if (!pass.hasNext()) {
                result = frame.observed(each.site(), pass.finish());
                return null;
            }
            Value element = frame.store(each.slot(), pass.next());
            if (each.totalSlot() >= 0) {
                frame.store(each.totalSlot(), pass.total());
            }
            Observer observer = frame.observer();
            if (observer != null) {
                observer.turned(each, element);
            }
            return each.body();
        }

        private Node enter(Node.Call call) {
            for (int i = 0; i < operands.length; i++) {
                frame.store(call.function().slots()[i], operands[i]);
            }
            return enter(call.function());
        }

        private @Nullable Node need(Node.Need need, SlotFrame slots, Value last) {
            if (entered) {
                return leave(need.place(), need.slot() < 0 ? last : slots.store(need.slot(), last));
            }
            Value known = need.slot() < 0 ? null : slots.slot(need.slot());
            if (known == null) {
                slots.checkNotFailed(need.formula());
                return enter(need.formula());
            }
            Observer observer = frame.observer();
            if (observer != null) {
                observer.entered();
            }
            memory = frame.memory();
            return leave(need.place(), known);
        }

        private Node enter(Definition definition) {
            Observer observer = frame.observer();
            if (observer != null) {
                observer.entered();
            }
            entered = true;
            memory = frame.memory();
            frame.spend(definition.body().weight());
            return definition.body();
        }

        private @Nullable Node leave(Place place, Value value) {
            Observer observer = frame.observer();
            if (observer != null) {
                observer.left(place, value);
            }
            frame.release(memory + RepresentedValue.footprint(value));
            result = value;
            return null;
        }

        private void fail(EntierException error) {
            if (!entered) {
                return;
            }
            CallTrail trail = ((SlotFrame) frame).trail();
            Place place = node instanceof Node.Call call ? call.place() : ((Node.Need) node).place();
            if (node instanceof Node.Call call) {
                trail.left(call, error.at(place));
            } else {
                trail.left(((Node.Need) node).formula(), error.at(place));
            }
            Observer observer = frame.observer();
            if (observer != null) {
                observer.failed(place, error);
            }
        }
    }
}
