package dev.entier.runtime;

/** A variant of the language. Start from one of the constants, and change what you need. */
public final class Dialect {
    /** The specification, for Java users: variables need no {@code $}, and {@code pow} of integers is exact. */
    public static final Dialect STANDARD = new Dialect("STANDARD", true, true);

    /** What {@code tclsh} 8.6 accepts and answers. */
    public static final Dialect TCL_8 = new Dialect("TCL_8", false, true);

    /** Tcl 9: {@code 010} is ten, {@code 0d10} and {@code 1_000} are numbers, and {@code int} is exact. */
    public static final Dialect TCL_9 = new Dialect("TCL_9", false, false);

    /** For money and rules: exact decimals, and values that keep their kind. It has no variants. */
    public static final Dialect BUSINESS = new Dialect("BUSINESS", true, false);

    private final String name;
    private final boolean bareNames;
    private final boolean octalLeadingZero;

    private Dialect(String name, boolean bareNames, boolean octalLeadingZero) {
        this.name = name;
        this.bareNames = bareNames;
        this.octalLeadingZero = octalLeadingZero;
    }

    /** Returns the constant of that name, or throws {@link IllegalArgumentException}. */
    public static Dialect valueOf(String name) {
        return switch (name) {
            case "STANDARD" -> STANDARD;
            case "TCL_8" -> TCL_8;
            case "TCL_9" -> TCL_9;
            case "BUSINESS" -> BUSINESS;
            default ->
                throw new IllegalArgumentException(
                        "unknown dialect \"" + name + "\": use STANDARD, BUSINESS, TCL_8 or TCL_9");
        };
    }

    /** Returns the name of the constant that this dialect started from. */
    public String name() {
        return name;
    }

    /** Tells whether {@code price} is a variable, as {@code $price} is. */
    public boolean hasBareNames() {
        return bareNames;
    }

    /** Tells whether {@code 010} is eight. */
    public boolean hasOctalLeadingZero() {
        return octalLeadingZero;
    }

    /** Returns this dialect with variables that need no {@code $}, or that do. */
    public Dialect withBareNames(boolean bareNames) {
        return variant(bareNames, octalLeadingZero);
    }

    /** Returns this dialect with {@code 010} read as eight, or as ten. */
    public Dialect withOctalLeadingZero(boolean octalLeadingZero) {
        return variant(bareNames, octalLeadingZero);
    }

    private Dialect variant(boolean bare, boolean octal) {
        if (this == BUSINESS && (!bare || octal)) {
            throw new IllegalArgumentException("the business dialect always has bare names, and never has octal");
        }
        return this == BUSINESS ? this : new Dialect(name, bare, octal);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Dialect that
                && name.equals(that.name)
                && bareNames == that.bareNames
                && octalLeadingZero == that.octalLeadingZero;
    }

    @Override
    public int hashCode() {
        return name.hashCode() * 4 + (bareNames ? 2 : 0) + (octalLeadingZero ? 1 : 0);
    }

    @Override
    public String toString() {
        Dialect base = valueOf(name);
        return name
                + (bareNames == base.bareNames ? "" : ".withBareNames(" + bareNames + ")")
                + (octalLeadingZero == base.octalLeadingZero ? "" : ".withOctalLeadingZero(" + octalLeadingZero + ")");
    }
}
