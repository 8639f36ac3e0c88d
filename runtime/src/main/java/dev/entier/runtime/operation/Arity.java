package dev.entier.runtime.operation;

import dev.entier.runtime.value.Errors;

/** How many operands an operation takes. */
public record Arity(int least, int most) {
    public static final Arity ANY = atLeast(0);

    public static Arity of(int count) {
        return new Arity(count, count);
    }

    public static Arity atLeast(int count) {
        return new Arity(count, Integer.MAX_VALUE);
    }

    /** Throws unless the operation of this name may take so many. */
    public void check(String name, int count) {
        if (count < least || count > most) {
            String range = most == Integer.MAX_VALUE ? least + " or more" : least + " to " + most;
            String reason = (count < least ? "not enough" : "too many") + " arguments for " + Errors.quote(name)
                    + ": it takes " + (least == most ? String.valueOf(least) : range) + " and got " + count;
            throw Errors.of(reason, "TCL", "WRONGARGS");
        }
    }
}
