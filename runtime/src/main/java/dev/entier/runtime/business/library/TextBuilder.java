package dev.entier.runtime.business.library;

import dev.entier.runtime.value.Context;

/** Builds a text that is refused as soon as it would pass a limit. */
public final class TextBuilder {
    private final Context context;
    private final StringBuilder out = new StringBuilder();

    public TextBuilder(Context context) {
        this.context = context;
    }

    public TextBuilder add(String piece) {
        return add(piece, 0, piece.length());
    }

    public TextBuilder add(String text, int from, int to) {
        long length = (long) out.length() + to - from;
        context.checkLength(length);
        context.checkRoom(4 * length);
        context.spend(to - from + 1L);
        out.append(from == 0 && to == text.length() ? text : text.substring(from, to));
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
