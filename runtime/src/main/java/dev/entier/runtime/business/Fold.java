package dev.entier.runtime.business;

import dev.entier.runtime.Value;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.Order;
import dev.entier.runtime.value.RepresentedValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/**
 * The functions that go through a list. With a lambda, the interpreter and generated code feed a {@link Run}. Without
 * one, each element stands for itself.
 */
public enum Fold implements Operation {
    @AlsoCalled({"sumif", "sumproduct", "total", "reduce"})
    SUM,
    MIN,
    MAX,
    @AlsoCalled({"average", "mean"})
    AVG,
    MAP,
    @AlsoCalled({"where", "select"})
    FILTER,
    @AlsoCalled("countif")
    COUNT,
    @AlsoCalled({"exists", "some", "anymatch"})
    ANY,
    @AlsoCalled({"every", "allmatch", "forall"})
    ALL;

    @Override
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Arity arity() {
        return this == ANY || this == ALL ? Arity.of(1) : Arity.atLeast(1);
    }

    public boolean needsLambda() {
        return this == MAP || this == FILTER || this == COUNT;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        boolean listed =
                this == ANY || this == ALL || (operands.length == 1 && Expect.asList(context, operands[0]) != null);
        Run run = start(
                context,
                listed ? operands[0] : ListValue.view(Arrays.asList(operands), "the arguments", HostReader.PUBLIC));
        while (run.hasNext()) {
            run.add(run.next());
        }
        return run.finish();
    }

    public Run start(Context context, Value list) {
        return new Run(this, context, Expect.list(context, list));
    }

    /** One pass over a list. What each turn allocates is forgotten, but for what the result keeps. */
    public static final class Run {
        private final Fold fold;
        private final Context context;
        private final ListValue list;
        private final Iterator<?> items;
        private final long memory;
        private final List<Value> kept = new ArrayList<>();
        private Value element = NullValue.NULL;
        private Value total = LongValue.ZERO;
        private long keptBytes;
        private long count;
        private boolean decided;

        private Run(Fold fold, Context context, ListValue list) {
            this.fold = fold;
            this.context = context;
            this.list = list;
            this.items = list.items().iterator();
            this.memory = context.memory();
        }

        public boolean hasNext() {
            return !decided && items.hasNext();
        }

        /** Returns what the turns so far have come to. */
        public Value total() {
            return total;
        }

        public Value next() {
            element = list.read(context, items.next());
            return element;
        }

        /** Takes what the lambda made of the last element. */
        public void add(Value result) {
            total = switch (fold) {
                case SUM, AVG -> Arithmetic.ADD.apply(context, total, Expect.number(result));
                case MIN -> Order.of(context, result, count == 0 ? result : total) < 0 || count == 0 ? result : total;
                case MAX -> Order.of(context, result, count == 0 ? result : total) > 0 || count == 0 ? result : total;
                case MAP -> keep(result);
                case FILTER -> Expect.truth(result) ? keep(element) : total;
                case COUNT -> Expect.truth(result) ? Value.of(total.toLong() + 1) : total;
                case ANY, ALL -> {
                    decided = Expect.truth(result) == (fold == ANY);
                    yield total;
                }
            };
            count++;
            context.release(memory + keptBytes + RepresentedValue.footprint(total));
        }

        private Value keep(Value value) {
            context.checkLength(kept.size() + 1L);
            context.allocate(40);
            keptBytes = Math.min(context.memory() - memory, keptBytes + RepresentedValue.footprint(value) + 8);
            kept.add(value);
            return total;
        }

        public Value finish() {
            if (count == 0 && (fold == MIN || fold == MAX || fold == AVG)) {
                throw Errors.of(
                        Errors.quote(fold.label()) + " of an empty list has no value: test its size first",
                        "ENTIER",
                        "EMPTY");
            }
            return switch (fold) {
                case SUM, MIN, MAX, COUNT -> total;
                case AVG -> Arithmetic.DIVIDE.apply(context, total, Value.of(count));
                case MAP, FILTER -> ListValue.of(context, kept, HostReader.PUBLIC);
                case ANY, ALL -> BooleanValue.of(decided == (fold == ANY));
            };
        }
    }
}
