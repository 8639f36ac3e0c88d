package dev.entier.typing.business;

import dev.entier.runtime.host.JavaType;

/** What generated code makes of a formula's result. */
public sealed interface Output {
    /** A Java type, as the method of an interface gives it. */
    record Java(JavaType type) implements Output {}

    /** The digits of a decimal at a scale, for a column. A result that needs more places gives up. */
    record Unscaled(int scale) implements Output {}

    /** The tagged digits of a decimal that has exactly so many places. Any other result gives up. */
    record Tagged(int places) implements Output {}

    /** Nothing, since further statements follow. */
    record None() implements Output {}
}
