package dev.entier.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Writes the measured parts of {@code docs/performance.md}, each of which stands between two comments. */
public final class Page {
    private static final Path FILE = Path.of("docs", "performance.md");

    private Page() {}

    public static void replace(String section, String text) throws IOException {
        replace(FILE, section, text);
    }

    public static void replace(Path file, String section, String text) throws IOException {
        String page = Files.readString(file);
        String open = "<!-- " + section + " -->\n";
        int start = page.indexOf(open);
        int end = page.indexOf("<!-- end -->", start);
        if (start < 0 || end < 0) {
            throw new IOException(file + " has no section " + open);
        }
        Files.writeString(file, page.substring(0, start) + open + text + page.substring(end));
        System.out.println(text);
    }

    public static String header(List<String> cells) {
        return row(cells) + row(Collections.nCopies(cells.size(), "---"));
    }

    public static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    /** Writes a measurement with about three digits. */
    public static String number(double value) {
        return String.format(
                Locale.ROOT,
                value >= 99.5 ? "%,.0f" : value >= 9.95 ? "%.1f" : value >= 0.095 ? "%.2f" : "%.3f",
                value);
    }
}
