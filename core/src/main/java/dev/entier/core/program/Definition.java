package dev.entier.core.program;

/** A function that a formula defines, or a formula of a set. Nothing calls itself, so each has slots of its own. */
public final class Definition {
    private final String name;
    private final int[] slots;
    private final Node body;
    private final Traits traits;
    private final boolean formula;

    /**
     * Takes the slots of a function's parameters, or the one in which a formula's value is kept, which is -1 while
     * nothing needs it.
     */
    public Definition(String name, int[] slots, Node body) {
        this(name, slots, body, Traits.of(body), slots.length == 1 && slots[0] < 0);
    }

    private Definition(String name, int[] slots, Node body, Traits traits, boolean formula) {
        this.formula = formula;
        this.name = name;
        this.slots = slots;
        this.body = body;
        this.traits = traits;
    }

    /** Returns this with a body that means the same. */
    public Definition with(Node other) {
        return new Definition(name, slots, other, traits, formula);
    }

    public String name() {
        return name;
    }

    /** Tells whether this was resolved as a formula of a set, and not as a function. */
    public boolean isFormula() {
        return formula;
    }

    public int[] slots() {
        return slots;
    }

    public Node body() {
        return body;
    }

    public Traits traits() {
        return traits;
    }
}
