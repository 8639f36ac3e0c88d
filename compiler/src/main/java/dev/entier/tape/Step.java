package dev.entier.tape;

/**
 * One step of a tape, packed in a word. It takes an operand, does something with that and the value in hand, and says
 * which step follows.
 */
final class Step {
    /** Where an operand comes from. */
    static final int CONSTANT = 0;

    static final int REGISTER = 1;
    static final int VARIABLE = 2;

    /** Tests a variable for being a text, or among a set of them. */
    static final int AMONG = 0;
    /** Compares a variable with the step's constant. */
    static final int AGAINST = 1;
    /** Tests a variable for not being null. */
    static final int PRESENT = 2;
    /** Tests the operand for being true. */
    static final int TRUTH = 3;

    static final int LOAD = 4;
    /** Puts the value in hand in the register, or among the outputs at that index. */
    static final int STORE = 5;

    static final int OUTPUT = 6;
    /** Rounds to the scale of the constant, whose digits stand for the mode. */
    static final int ROUND = 7;

    static final int MULTIPLY = 8;
    static final int DIVIDE = 9;
    /** This and the rest need a common denominator. */
    static final int ADD = 10;

    static final int SUBTRACT = 11;
    static final int MIN = 12;
    static final int MAX = 13;
    static final int COMPARE = 14;

    /** The addresses at which a tape ends: without an answer, with a truth, or with the value in hand. */
    static final int GIVEN_UP = -4;

    static final int FALSE = -3;
    static final int TRUE = -2;
    static final int DONE = -1;

    /** Marks a load that {@link #startsFormula}, in a bit that only comparisons need otherwise. */
    static final int FORMULA = 1 << 6;

    static final int MOST_INPUTS = 255;
    static final int MOST_MEMBERS = 7;
    static final int MOST_REGISTERS = (1 << 16) - 1;
    /** How far away the next step may be. */
    static final int FARTHEST = (1 << 11) - 1;

    private Step() {}

    /** Takes the bits that say whether a comparison holds for less, equal and greater, and the form of a constant. */
    static long of(int action, int outcomes, int form) {
        return (long) form << 52 | (long) outcomes << 6 | action;
    }

    /** Gives a step at an address the earlier ones that follow it. */
    static long leading(long step, int at, int ifTrue, int ifFalse) {
        return step | way(at, ifTrue) << 40 | way(at, ifFalse) << 28;
    }

    private static long way(int at, int next) {
        return (next < 0 ? next : at - next) & 0xFFF;
    }

    static long onRegister(long step, int register) {
        return step | REGISTER << 4 | (long) register << 12;
    }

    /** Has a step read an input, whose name is at a reference and is followed by those of so many members. */
    static long reading(long step, int input, int reference, int members) {
        return step | VARIABLE << 4 | (long) members << 9 | (long) input << 12 | (long) reference << 20;
    }

    static int action(long step) {
        return (int) step & 15;
    }

    static int source(long step) {
        return (int) step >> 4 & 3;
    }

    static boolean testsVariable(long step) {
        return source(step) == VARIABLE && action(step) <= TRUTH;
    }

    static int members(long step) {
        return (int) step >> 9 & MOST_MEMBERS;
    }

    static int register(long step) {
        return (int) step >> 12 & MOST_REGISTERS;
    }

    static int input(long step) {
        return (int) step >> 12 & MOST_INPUTS;
    }

    static int reference(long step) {
        return (int) step >> 20 & MOST_INPUTS;
    }

    static int form(long step) {
        return (int) (step >> 52);
    }

    static int next(long step, int at, boolean holds) {
        return follow(at, step << (holds ? 12 : 24));
    }

    /** Tells whether a step leads to its neighbour, and takes a decimal that is written out or stores in a register. */
    static boolean isPlain(long step) {
        return leadsToNeighbour(step)
                && (source(step) == CONSTANT ? step >= 0 && action(step) >= ROUND : action(step) == STORE);
    }

    /** Tells whether a step's operand may be an integer that is in no register. */
    static boolean takesInteger(long step) {
        return source(step) != REGISTER && form(step) == 0;
    }

    static boolean leadsToNeighbour(long step) {
        return (step >> 40 & 0xFFF) == 1;
    }

    /**
     * Tells whether a step loads what its neighbours add to, subtract from or multiply, and then compare, and all of
     * them {@linkplain #takesInteger take integers}.
     */
    static boolean startsFormula(long step) {
        return (step & (15 | FORMULA)) == (LOAD | FORMULA);
    }

    /** Returns the step that follows a comparison whose outcome is -1, 0 or 1. */
    static int afterOrder(long step, int at, int order) {
        return order == Operands.UNORDERED ? GIVEN_UP : afterOutcome(step, at, order);
    }

    /** Does the same for a comparison of two words. */
    static int afterComparing(long step, int at, long a, long b) {
        return afterOutcome(step, at, Operands.order(a, b));
    }

    private static int afterOutcome(long step, int at, int order) {
        return follow(at, step << (24 - 12 * (step >> (7 + order) & 1)));
    }

    private static int follow(int at, long topmost) {
        int way = (int) (topmost >> 52);
        return way < 0 ? way : at - way;
    }
}
