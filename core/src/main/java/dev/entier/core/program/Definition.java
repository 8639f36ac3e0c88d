package dev.entier.core.program;

/** A function that a formula defines, or a formula of a set. Nothing calls itself, so each has slots of its own. */
public final class Definition {
    private final String name;
    private final int[] slots;
    private final Node body;
    private final Traits traits;

    /** Takes the slots of a function's parameters, or the one in which a formula's value is kept, which is -1 while nothing needs it. */
    public Definition(String name, int[] slots, Node body) {
        this(name, slots, body, Traits.of(body));
    }

    private Definition(String name, int[] slots, Node body, Traits traits) {
        this.name = name;
        this.slots = slots;
        this.body = body;
        this.traits = traits;
    }

    /** Returns this with a body that means the same. */
    public Definition with(Node other) {
        return new Definition(name, slots, other, traits);
    }

    public String name() {
        return name;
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
