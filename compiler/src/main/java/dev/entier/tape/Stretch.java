package dev.entier.tape;

/**
 * Runs steps that take decimals which are written out, as a tariff has by the thousand, with little to keep in mind.
 */
final class Stretch {
    private Stretch() {}

    /**
     * Starts with a decimal in hand, and leaves its word and its form at the end of the registers. Returns the address
     * of the first step that it has not run.
     */
    static int run(long[] steps, int start, long word, int formOfWord, long[] kept) {
        long hand = word;
        int form = formOfWord;
        int at = start;
        for (long step = steps[2 * at]; Step.isPlain(step); step = steps[2 * --at]) {
            int action = Step.action(step);
            int other = Step.form(step);
            long constant = steps[2 * at + 1];
            if (action == Step.STORE) {
                int register = Tape.WORDS * Step.register(step);
                kept[register] = hand;
                kept[register + 1] = form;
                kept[register + 2] = 1;
            } else if (action == Step.ROUND) {
                hand = Operands.round(hand, form, 1, Operands.scale(other), constant);
                form = other;
            } else if (action == Step.MULTIPLY) {
                hand = Operands.apply(Step.MULTIPLY, hand, form, constant, other, 0);
                form += other;
            } else if (action == Step.ADD || action == Step.SUBTRACT) {
                int sum = Operands.formOf(Step.ADD, form, other);
                hand = Operands.apply(Step.ADD, hand, form, action == Step.ADD ? constant : -constant, other, sum);
                form = sum;
            } else if (action == Step.MIN || action == Step.MAX) {
                int order = Operands.order(constant, other, hand, form);
                if (order == Operands.UNORDERED || order == (action == Step.MIN ? -1 : 1)) {
                    hand = order == Operands.UNORDERED ? Operands.NONE : constant;
                    form = other;
                }
            } else {
                break;
            }
            if (hand == Operands.NONE) {
                return Step.GIVEN_UP;
            }
        }
        kept[kept.length - 2] = hand;
        kept[kept.length - 1] = form;
        return at;
    }
}
