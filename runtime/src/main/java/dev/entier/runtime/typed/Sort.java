package dev.entier.runtime.typed;

import dev.entier.runtime.Value;
import dev.entier.runtime.value.Form;

/** The kinds of value as a formula's author knows them, however each is held. */
public enum Sort {
    NUMBER("number"),
    DOUBLE("double"),
    TEXT("text"),
    BOOLEAN("boolean"),
    NULL("null"),
    DATE("date"),
    LOCAL_TIME("local time"),
    INSTANT("instant"),
    LIST("list"),
    OBJECT("object");

    private final String noun;

    Sort(String noun) {
        this.noun = noun;
    }

    public static Sort of(Value value) {
        return switch (Form.of(value)) {
            case LONG, BIG, DECIMAL, FRACTION -> NUMBER;
            case DOUBLE -> DOUBLE;
            case TEXT, TCL_TEXT -> TEXT;
            case BOOLEAN -> BOOLEAN;
            case NULL -> NULL;
            case TIME -> ((TimeValue) value).sort();
            case LIST, TCL_LIST -> LIST;
            case OBJECT -> OBJECT;
        };
    }

    public boolean isNumeric() {
        return this == NUMBER || this == DOUBLE;
    }

    public boolean isTime() {
        return this == DATE || this == LOCAL_TIME || this == INSTANT;
    }

    /** Tells whether values of the two sorts may be compared. */
    public boolean isLike(Sort other) {
        return this == other || (isNumeric() && other.isNumeric());
    }

    public String noun() {
        return noun;
    }

    public String withArticle() {
        return this == TEXT || this == NULL ? noun : (this == INSTANT || this == OBJECT ? "an " : "a ") + noun;
    }
}
