package dev.entier.cli;

import dev.entier.runtime.LimitException;
import dev.entier.runtime.Limits;
import dev.entier.runtime.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads text from files: UTF-8 with or without a byte-order mark, or UTF-16 with one, and any line ends. */
enum SourceFiles {
    /** More bytes than this are more characters than any formula may have, in either encoding. */
    FORMULA(4 * Limits.DEFAULT.maxSourceLength() + 4),
    DATA(256 << 20);

    private final int mostBytes;

    SourceFiles(int mostBytes) {
        this.mostBytes = mostBytes;
    }

    String read(String file) {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            return read(in, file);
        } catch (NoSuchFileException e) {
            throw new BadCall("cannot read " + file + ": no such file");
        } catch (AccessDeniedException e) {
            throw new BadCall("cannot read " + file + ": permission denied");
        } catch (IOException | InvalidPathException e) {
            throw new BadCall("cannot read " + file + ": " + e.getMessage());
        }
    }

    String read(InputStream in, String name) {
        byte[] bytes;
        try {
            bytes = in.readNBytes(mostBytes + 1);
        } catch (IOException e) {
            throw new BadCall("cannot read " + name + ": " + e.getMessage());
        }
        if (bytes.length > mostBytes) {
            throw this == DATA
                    ? new BadCall(name + " is larger than " + (mostBytes >> 20) + " MiB")
                    : new LimitException(LimitException.Limit.SOURCE_LENGTH, Limits.DEFAULT);
        }
        String text = decode(bytes, name);
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String decode(byte[] bytes, String name) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer output = CharBuffer.allocate(bytes.length);
        boolean valid = !charset.newDecoder().decode(input, output, true).isError();
        String text = output.flip().toString();
        // UTF-16 without its mark, and UTF-32, decode to text that is full of zeros.
        int end = text.indexOf(0) >= 0 ? text.indexOf(0) : valid ? -1 : text.length();
        if (end >= 0) {
            throw new BadCall(name + " is not valid " + charset + " text, at line " + new Place(text, end, end).line()
                    + ": save it as UTF-8, or as UTF-16 with a byte-order mark");
        }
        return text;
    }
}
