package dev.entier.runtime.value;

import dev.entier.runtime.Value;

/** The kinds of value as a formula's author knows them, however each is held. */
public enum BusinessKind {
    NUMBER("number"),
    DOUBLE("double"),
    TEXT("text"),
    BOOLEAN("boolean"),
    NULL("null"),
    DATE("date"),
    LOCAL_DATE_TIME("local time"),
    INSTANT("instant"),
    TIME_OF_DAY("time of day"),
    DURATION("duration"),
    LIST("list"),
    OBJECT("object");

    private final String noun;

    BusinessKind(String noun) {
        this.noun = noun;
    }

    public static BusinessKind of(Value value) {
        return switch (Representation.of(value)) {
            case LONG, BIG, DECIMAL, FRACTION -> NUMBER;
            case DOUBLE -> DOUBLE;
            case TEXT, TCL_TEXT -> TEXT;
            case BOOLEAN -> BOOLEAN;
            case NULL -> NULL;
            case TIME -> ((TimeValue) value).businessKind();
            case LIST, TCL_LIST -> LIST;
            case OBJECT -> OBJECT;
        };
    }

    public boolean isNumeric() {
        return this == NUMBER || this == DOUBLE;
    }

    public boolean isTime() {
        return this == DATE || this == LOCAL_DATE_TIME || this == INSTANT || this == TIME_OF_DAY || this == DURATION;
    }

    /** Tells whether values of the two kinds may be compared. */
    public boolean isLike(BusinessKind other) {
        return this == other || (isNumeric() && other.isNumeric());
    }

    public String noun() {
        return noun;
    }

    public String withArticle() {
        return this == TEXT || this == NULL ? noun : (this == INSTANT || this == OBJECT ? "an " : "a ") + noun;
    }
}
