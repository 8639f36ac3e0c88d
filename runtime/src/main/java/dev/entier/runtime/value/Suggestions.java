package dev.entier.runtime.value;

import dev.entier.runtime.EntierException;
import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

/** Finds what a misspelt name was meant to be. */
public final class Suggestions {
    /** Longer names are not compared, which takes quadratic time. */
    private static final int LONGEST = 64;

    private Suggestions() {}

    /** Returns the error for a name that is not among the known ones of its kind. */
    public static EntierException unknown(String kind, String name, Collection<String> known) {
        String nearest = null;
        int fewest = Math.max(1, name.length() / 3) + 1;
        for (String candidate : new TreeSet<>(known)) {
            if (Math.max(name.length(), candidate.length()) > LONGEST) {
                continue;
            }
            int edits = edits(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
            if (edits < fewest && edits < name.length()) {
                nearest = candidate;
                fewest = edits;
            }
        }
        String advice = nearest == null ? "" : ": did you mean " + Errors.quote(nearest) + "?";
        return Errors.of(
                "unknown " + kind + " " + Errors.quote(name) + advice, "TCL", "LOOKUP", kind.toUpperCase(Locale.ROOT));
    }

    /** Counts insertions, deletions, changes, and swaps of neighbours. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
