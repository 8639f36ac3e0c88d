package dev.entier.ir;

/** What a {@link Term} computes. Arithmetic is on doubles in a term of that type, and on words otherwise. */
public enum Opcode {
    /** Its detail: a {@link Detail.Literal}, or a {@link Detail.Reference}. */
    CONSTANT,
    /** The argument whose index is its detail. */
    PARAMETER,
    /** Runs one block of its detail, its {@link Detail.Arms}, by whether its input is 1 or 0. */
    BRANCH,
    /** Its first input after the first block of the branch that is its detail, and otherwise its second. */
    PHI,
    ADD,
    SUBTRACT,
    MULTIPLY,
    /** The JVM's division, which truncates. */
    QUOTIENT,
    REMAINDER,
    NEGATE,
    AND,
    OR,
    XOR,
    SHIFT_LEFT,
    SHIFT_RIGHT,
    /** Its input, as its own type. */
    COPY,
    /** Whether its detail, a relation, holds between its inputs, or between one input and zero. */
    COMPARE,
    /** The integer of a high word and a low word. Its detail is its {@link Range} before it is narrowed to one. */
    NARROW,
    /** The floor of the quotient of a high word and a low word by a third. */
    WIDE_QUOTIENT,
    WIDE_REMAINDER,
    /** Calls its detail, an {@link Intrinsic}. */
    INTRINSIC,
    /** Calls its site's operation, a user's function, on unboxed arguments. */
    FOREIGN,
    /** Converts the host's object for the load that is its detail. */
    READ,
    /** Has no fast path: applies its site to boxed inputs. */
    CALL,

    /** Gives up unless its input is 1. This and the rest are only for speculative code. */
    GUARD,
    /** Whether its input is an instance of the class that is its detail, a {@link Detail.Reference}. */
    IS_INSTANCE,
    /** The evaluation's frame, which is made on first need. Its detail refers to the settings. */
    FRAME,
    /** The array of its inputs, which are values. */
    ARRAY,
    /** Calls its detail, a {@link Detail.Handle} that may be called again: a getter, or a pure function. */
    HOST_CALL,
    /**
     * Calls its detail, a {@link Detail.Handle} that must not be called again, and so gives what it throws. It stands
     * in the outermost block, straight after a {@link #CHECKPOINT}, and the next thing that can fail follows another.
     */
    EFFECT,
    /** Tells a frame the statement to go on from if the code gives up, and what the one before gave. */
    CHECKPOINT,
    /** Runs its detail, a {@link Repetition}. */
    LOOP,
    /** A variable of the loop that is its detail, a {@link Detail.Join}. It starts as its input. */
    CARRIED
}
