package dev.entier.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import org.jline.reader.impl.history.DefaultHistory;

/**
 * The prompt's history. Its file is only ever added to, in JLine's format: a time, a colon and the line. Damage to the
 * file costs the lines that it hits, and a file that cannot be used costs one warning.
 */
final class HistoryFile extends DefaultHistory {
    private final Path file;
    private final Console console;
    private boolean usable = true;

    HistoryFile(Path file, Console console) {
        this.file = file;
        this.console = console;
    }

    @Override
    public void load() {
        try {
            new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.matches("(?s)\\d{1,18}:[^\\uFFFD]*"))
                    .forEach(line -> addHistoryLine(file, line));
        } catch (NoSuchFileException firstUse) {
            // There is nothing to load yet.
        } catch (IOException e) {
            giveUp(e);
        }
    }

    @Override
    public void add(Instant time, String line) {
        super.add(time, line);
        try {
            if (usable && !line.startsWith(" ")) {
                append(time.toEpochMilli() + ":"
                        + line.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r") + "\n");
            }
        } catch (IOException e) {
            giveUp(e);
        }
    }

    private void append(String entry) throws IOException {
        if (Files.notExists(file)
                && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        Files.write(file, entry.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private void giveUp(IOException cause) {
        usable = false;
        console.warn("history is not kept, because " + file + " cannot be used (" + cause.getMessage() + ")");
    }
}
