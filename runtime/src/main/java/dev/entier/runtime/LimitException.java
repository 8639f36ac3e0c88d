package dev.entier.runtime;

import java.util.List;

/** A formula passed one of its {@link Limits}. The error code is {@code LIMIT} and the name of the limit. */
public final class LimitException extends EntierException {
    private static final long serialVersionUID = 1;

    /** The limit that was passed. */
    private final Limit limit;

    /** The limits. Later releases may add more. */
    public enum Limit {
        /** {@link Limits#maxSourceLength}. */
        SOURCE_LENGTH("source length", "withMaxSourceLength"),
        /** {@link Limits#maxNesting}. */
        NESTING("nesting", "withMaxNesting"),
        /** {@link Limits#maxIntegerBits}. */
        INTEGER_BITS("integer size", "withMaxIntegerBits"),
        /** {@link Limits#maxLength}. */
        LENGTH("string or list length", "withMaxLength"),
        /** {@link Limits#maxMemory}. */
        MEMORY("memory", "withMaxMemory"),
        /** {@link Limits#maxTime}. */
        TIME("time", "withMaxTime");

        private final String words;
        private final String method;

        Limit(String words, String method) {
            this.words = words;
            this.method = method;
        }

        private String amount(Limits limits) {
            return switch (this) {
                case SOURCE_LENGTH -> limits.maxSourceLength() + " characters";
                case NESTING -> limits.maxNesting() + " levels";
                case INTEGER_BITS -> limits.maxIntegerBits() + " bits";
                case LENGTH -> limits.maxLength() + " characters or elements";
                case MEMORY -> limits.maxMemory() + " bytes";
                case TIME -> limits.maxTime().toMillis() + " ms";
            };
        }
    }

    /** Reports that one of these limits was passed. */
    public LimitException(Limit limit, Limits limits) {
        super(
                limit.words + " limit of " + limit.amount(limits) + " exceeded; raise it with Limits." + limit.method,
                List.of("LIMIT", limit.name()));
        this.limit = limit;
    }

    /** Returns the limit that was passed. */
    public Limit limit() {
        return limit;
    }
}
