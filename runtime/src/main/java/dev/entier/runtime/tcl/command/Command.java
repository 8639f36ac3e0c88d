package dev.entier.runtime.tcl.command;

import dev.entier.runtime.Value;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Integers;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.Readings;
import dev.entier.runtime.value.TclList;
import java.util.Arrays;
import java.util.List;

/** The commands that compute a value from their arguments alone. */
public enum Command implements Operation {
    LIST("list", 0, Integer.MAX_VALUE),
    LLENGTH("llength", 1, 1),
    LINDEX("lindex", 1, Integer.MAX_VALUE),
    LRANGE("lrange", 3, 3),
    DICT_CREATE("dict create", 0, Integer.MAX_VALUE),
    DICT_GET("dict get", 1, Integer.MAX_VALUE),
    FORMAT("format", 1, Integer.MAX_VALUE),
    /** Joins the pieces of a word. */
    JOIN("join", 0, Integer.MAX_VALUE),
    /** What {@code incr} does to the value of its variable. */
    INCREMENTED("incr", 2, 2),
    /** What {@code dict set} does to the value of its variable. */
    DICT_WITH("dict set", 3, Integer.MAX_VALUE),
    /** What {@code dict incr} does to the value of its variable. */
    DICT_INCREMENTED("dict incr", 3, 3);

    private final String label;
    private final int least;
    private final int most;

    Command(String label, int least, int most) {
        this.label = label;
        this.least = least;
        this.most = most;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public Arity arity() {
        return new Arity(least, most);
    }

    @Override
    public Result result() {
        return this == LLENGTH ? Result.LONG : this == INCREMENTED ? Result.INTEGER : Result.ANY;
    }

    @Override
    public Value apply(Context context, Value[] operands) {
        List<Value> all = Arrays.asList(operands);
        List<Value> rest = all.subList(Math.min(1, operands.length), operands.length);
        return switch (this) {
            case LIST -> TclList.of(all, context);
            case LLENGTH -> Value.of(context.list(operands[0]).size());
            case LINDEX -> Lists.index(context, operands[0], rest);
            case LRANGE -> Lists.range(context, operands[0], operands[1], operands[2]);
            case DICT_CREATE -> Dictionary.create(context, all);
            case DICT_GET -> Dictionary.get(context, operands[0], rest);
            case FORMAT -> context.string(new Format(context, context.text(operands[0]), rest).run());
            case JOIN -> join(context, operands);
            case INCREMENTED -> increment(context, operands[0], operands[1]);
            case DICT_WITH -> Dictionary.with(context, operands[0], rest);
            case DICT_INCREMENTED -> Dictionary.incremented(context, operands[0], operands[1], operands[2]);
        };
    }

    static Value integer(Context context, Value value) {
        return Readings.integer(value, context.number(value));
    }

    static Value increment(Context context, Value value, Value step) {
        return Integers.add(context, integer(context, value), integer(context, step));
    }

    private static Value join(Context context, Value[] pieces) {
        String[] texts = new String[pieces.length];
        long length = 0;
        for (int i = 0; i < pieces.length; i++) {
            context.checkLength(length + TclList.leastLength(pieces[i]));
            texts[i] = context.text(pieces[i]);
            length += texts[i].length();
        }
        context.checkLength(length);
        return context.string(String.join("", texts));
    }
}
