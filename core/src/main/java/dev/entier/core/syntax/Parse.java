package dev.entier.core.syntax;

import dev.entier.runtime.LimitException;
import dev.entier.runtime.value.Context;
import java.util.function.Predicate;

/** One reading of a source text: its dialect, its limits, and how deep its brackets are open. */
public final class Parse {
    final String source;
    final Context context;
    private final Predicate<String> declared;
    private final int stackRoom;
    private int depth;

    /** The source nests deeper than the caller said that the stack has room for. */
    public static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;

        private TooDeep() {
            super(null, null, false, false);
        }
    }

    /**
     * Prepares to read a source.
     *
     * @param declared the names that are variables even where they could be something else
     * @param stackRoom the deepest nesting that this thread's stack can take
     */
    public Parse(String source, Context context, Predicate<String> declared, int stackRoom) {
        if (source.length() > context.limits().maxSourceLength()) {
            throw new LimitException(LimitException.Limit.SOURCE_LENGTH, context.limits());
        }
        this.source = source;
        this.context = context;
        this.declared = declared;
        this.stackRoom = stackRoom;
    }

    public Syntax expression() {
        return new ExpressionParser(new Cursor(this, source, null)).formula();
    }

    public Syntax script() {
        return new ScriptParser(new Cursor(this, source, null)).script();
    }

    boolean isDeclared(String name) {
        return declared.test(name);
    }

    void open(Cursor cursor, int bracket) {
        checkNesting(++depth, cursor, bracket);
        if (depth > stackRoom) {
            throw new TooDeep();
        }
    }

    void close() {
        depth--;
    }

    void checkNesting(int levels, Cursor cursor, int bracket) {
        if (levels > context.limits().maxNesting()) {
            throw new LimitException(LimitException.Limit.NESTING, context.limits())
                    .at(cursor.place(bracket, bracket + 1));
        }
    }
}
