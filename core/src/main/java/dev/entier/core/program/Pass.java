package dev.entier.core.program;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.value.Context;
import org.jspecify.annotations.Nullable;

/** One pass of a lambda over a list, whose errors have their place in the source. Every level of execution uses it. */
public final class Pass {
    private final Node.Each each;
    private final Context context;
    private final Value list;
    private final Fold.Run run;

    /** Starts a pass, from a value if the fold takes one. */
    public Pass(Node.Each each, Context context, Value list, @Nullable Value start) {
        this.each = each;
        this.context = context;
        this.list = list;
        try {
            this.run = each.fold().start(context, list);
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
            throw e.at(each.site().place());
        }
    }
}
