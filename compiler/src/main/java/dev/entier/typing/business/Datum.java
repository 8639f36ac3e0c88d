package dev.entier.typing.business;

import dev.entier.ir.Term;
import dev.entier.kernel.Estimate;
import dev.entier.kernel.Hosts;
import dev.entier.profile.Shape;
import dev.entier.runtime.Value;
import dev.entier.runtime.value.BusinessKind;
import org.jspecify.annotations.Nullable;

/** How generated code holds a value of the business dialect. */
sealed interface Datum {
    /**
     * The exact number {@code numerator / (denominator * 10^scale)}.
     *
     * @param denominator positive, and null for a decimal
     * @param places dead code in a formula that rounds
     */
    record Ratio(Term numerator, @Nullable Term denominator, int scale, Term places) implements Datum {}

    /**
     * The exact number {@code digits / (divisor * 10^scale)}, whose parts have outgrown a word.
     *
     * @param divisor other than zero, and null for a decimal
     */
    record Broad(Term digits, @Nullable Term divisor, int scale, Term places) implements Datum {}

    /**
     * An exact number that is known only by an {@link Estimate}.
     *
     * @param bits bounds the size of its parts
     */
    record Estimated(Term estimate, long bits) implements Datum {}

    /** A finite double. */
    record Real(Term term) implements Datum {}

    /** A boolean, as 0 or 1. */
    record Truth(Term term) implements Datum {}

    /**
     * An object in the plain Java type that {@link Hosts} gives for its kind.
     *
     * @param subject what an error would call it
     * @param boxed the value that it was taken from, if there is one
     */
    record Plain(
            BusinessKind kind,
            Term term,
            boolean nullable,
            Shape shape,
            String subject,
            @Nullable Term boxed) implements Datum {
        Plain withoutNull() {
            return new Plain(kind, term, false, shape, subject, boxed);
        }
    }

    /** A {@link Value} of any kind. */
    record Boxed(Term term, Shape shape) implements Datum {}

    /** A value that is known now. */
    record Known(Value value) implements Datum {}
}
