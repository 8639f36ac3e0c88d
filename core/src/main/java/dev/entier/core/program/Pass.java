package dev.entier.core.program;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.FoldRun;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.WrongKind;
import org.jspecify.annotations.Nullable;

/** One pass of a lambda over a list, whose errors have their place in the source. Every level of execution uses it. */
public final class Pass {
    private final Node.Each each;
    private final Context context;
    private final Value list;
    private final FoldRun run;

    /** Starts a pass, from a value if the fold takes one. */
    public Pass(Node.Each each, Context context, Value list, @Nullable Value start) {
        this.each = each;
        this.context = context;
        this.list = list;
        try {
            this.run = new FoldRun(each.fold(), context, Expect.list(context, list), start);
        } catch (EntierException e) {
            throw each.site().locate(e, list);
        }
    }

    public boolean hasNext() {
        return run.hasNext();
    }

    public Value total() {
        return run.total();
    }

    public Value next() {
        try {
            context.spend(each.body().weight());
            return run.next();
        } catch (EntierException e) {
            throw e.at(each.site().place());
        }
    }

    /** Returns the next element as the list holds it, for code that reads it in its own way. */
    public @Nullable Object nextItem() {
        context.spend(each.body().weight() + 4L);
        return run.nextItem();
    }

    public void add(Value result) {
        try {
            run.add(result);
        } catch (EntierException e) {
            throw each.site().locate(e, list, result);
        }
    }

    public Value finish() {
        try {
            return run.finish();
        } catch (EntierException e) {
            throw e instanceof WrongKind
                    ? each.site().locate(e)
                    : e.at(each.site().place());
        }
    }
}
