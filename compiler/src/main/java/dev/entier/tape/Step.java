package dev.entier.tape;

/**
 * One step of a tape, packed in a word. It takes an operand, does something with that and the number on top of the
 * stack, and names the step that follows.
 */
final class Step {
    /** Where an operand comes from. */
    static final int CONSTANT = 0;

    static final int STACK = 1;
    static final int VARIABLE = 2;

    /** Tests a variable for being true. */
    static final int TRUTH = 0;
    /** Tests a variable for being a text, or among a set of them. */
    static final int AMONG = 1;
    /** Compares a variable with the step's constant. */
    static final int AGAINST = 2;
    /** Takes the number off the stack, and compares it with the operand. */
    static final int COMPARE = 3;

    static final int PUSH = 4;
    static final int ADD = 5;
    static final int SUBTRACT = 6;
    static final int MULTIPLY = 7;
    static final int MIN = 8;
    static final int MAX = 9;
    /** Rounds to the scale of the constant, whose digits stand for the mode. */
    static final int ROUND = 10;

    /** What stands for the next step at the end of a tape. A step's own address is any other. */
    static final int FALSE = 0;

    static final int TRUE = 1;
    static final int NUMBER = 2;
    static final int FIRST = 3;

    /** The most that an address, an input or a reference can be. */
    static final int MOST = 255;

    static final int MOST_MEMBERS = 7;

    private Step() {}

    /** Takes the bits that say whether a comparison holds for less, equal and greater, and the form of a constant. */
    static long of(int action, int outcomes, int form, int ifTrue, int ifFalse) {
        return (long) form << 48 | (long) ifTrue << 40 | (long) ifFalse << 32 | (long) outcomes << 6 | action;
    }

    static long fromStack(long step) {
        return step | STACK << 4;
    }

    /** Has a step read an input, whose name is at a reference and is followed by those of so many members. */
    static long reading(long step, int input, int reference, int members) {
        return step | VARIABLE << 4 | (long) members << 9 | (long) input << 16 | (long) reference << 24;
    }

    static int action(long step) {
        return (int) step & 15;
    }

    static int source(long step) {
        return (int) step >> 4 & 3;
    }

    static int members(long step) {
        return (int) step >> 9 & MOST_MEMBERS;
    }

    static int input(long step) {
        return (int) step >> 16 & MOST;
    }

    static int reference(long step) {
        return (int) step >>> 24;
    }

    static int form(long step) {
        return (int) (step >> 48);
    }

    static int next(long step, boolean holds) {
        return (int) (step >> (holds ? 40 : 32)) & MOST;
    }

    /** Returns the step that follows a comparison whose outcome is -1, 0 or 1. */
    static int afterOrder(long step, int order) {
        return (int) (step >> (32 + 8 * (step >> (7 + order) & 1))) & MOST;
    }
}
