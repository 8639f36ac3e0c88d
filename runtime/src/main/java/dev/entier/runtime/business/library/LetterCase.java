package dev.entier.runtime.business.library;

import dev.entier.runtime.text.Characters;
import dev.entier.runtime.value.Context;
import java.util.Locale;

/**
 * Changes the case of a text in linear time. The JDK takes quadratic time over some letters, so it gets short pieces.
 */
final class LetterCase {
    private static final int PIECE = 256;
    private static final char SIGMA = '\u03A3';

    /** How far a sigma's word is followed to either side. */
    private static final int REACH = 32;

    private LetterCase() {}

    static String upper(Context context, String text) {
        return text.length() <= PIECE ? text.toUpperCase(Locale.ROOT) : inPieces(context, text, false);
    }

    static String lower(Context context, String text) {
        return text.length() <= PIECE ? text.toLowerCase(Locale.ROOT) : inPieces(context, text, true);
    }

    /** Only a capital sigma depends on its neighbours, so each is a piece of its own. */
    private static String inPieces(Context context, String text, boolean lower) {
        TextBuilder out = new TextBuilder(context);
        for (int start = 0; start < text.length(); ) {
            String piece = text.substring(start, Characters.boundary(text, Math.min(text.length(), start + PIECE)));
            int sigma = lower ? piece.indexOf(SIGMA) : -1;
            piece = sigma < 0 ? piece : piece.substring(0, Math.max(1, sigma));
            out.add(
                    sigma == 0
                            ? sigma(context, text, start)
                            : lower ? piece.toLowerCase(Locale.ROOT) : piece.toUpperCase(Locale.ROOT));
            start += piece.length();
        }
        return out.toString();
    }

    /** Asks the JDK about a sigma among its neighbours, of which the other sigmas are made plain letters. */
    private static String sigma(Context context, String text, int at) {
        context.spend(1 << 8);
        String before = text.substring(Characters.boundary(text, Math.max(0, at - REACH)), at);
        String after = text.substring(at + 1, Characters.boundary(text, Math.min(text.length(), at + 1 + REACH)));
        String word = (plain(before) + SIGMA + plain(after)).toLowerCase(Locale.ROOT);
        return word.indexOf('\u03C2') >= 0 ? "\u03C2" : "\u03C3";
    }

    private static String plain(String text) {
        return text.replace(SIGMA, '\u0391').replace('\u03C2', '\u03B1');
    }
}
