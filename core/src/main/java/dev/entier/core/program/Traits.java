package dev.entier.core.program;

/**
 * What holds of a tree together with all that it calls.
 *
 * @param weight what it would weigh with the body of each function pasted in, or a huge number if that is more
 * @param effects whether it may call a function that is not pure
 * @param needs whether it may need a formula of a set that has not run yet
 */
public record Traits(long weight, boolean effects, boolean needs) {
    private static final long HEAVIEST = 1L << 40;

    /** Takes time for the tree's own nodes alone, and no stack. */
    public static Traits of(Node tree) {
        long weight = tree.weight();
        boolean effects = false;
        boolean needs = false;
        for (Node node : Node.all(tree)) {
            if (node instanceof Node.Apply apply) {
                effects |= !apply.site().operation().isPure();
            } else if (node instanceof Node.Call call) {
                weight = Math.min(HEAVIEST, weight + call.function().traits().weight);
                effects |= call.function().traits().effects;
                needs |= call.function().traits().needs;
            } else if (node instanceof Node.Need need) {
                effects |= need.formula().traits().effects;
                needs = true;
            }
        }
        return new Traits(weight, effects, needs);
    }

    /** Tells whether the tree could be run again at any point, and nobody would know. */
    public boolean isRepeatable() {
        return !effects && !needs;
    }
}
