package dev.voxelyard.content.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decodes a text file whose encoding nobody stated. */
public final class TextDecoder {
    private TextDecoder() {}

    /**
     * The text, with no byte-order mark and with {@code \n} for every line end. It takes UTF-8, UTF-16 with or without
     * a mark, and UTF-32 with one. Anything else is read as a Windows code page, so decoding never fails.
     */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, unicode(bytes).orElseGet(() -> codePage(bytes)));
        return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** The code page that {@link #decode} falls back on; empty if the bytes are Unicode. */
    public static Optional<Charset> guessedCodePage(byte[] bytes) {
        return unicode(bytes).isPresent() ? Optional.empty() : Optional.of(codePage(bytes));
    }

    /** What to tell the author of bytes that are not Unicode. */
    public static Optional<String> warningFor(byte[] bytes) {
        return guessedCodePage(bytes)
                .map(guess -> guess.equals(StandardCharsets.UTF_8)
                        ? "Some of its bytes are not UTF-8, and are replaced; save it as UTF-8"
                        : "It is not UTF-8, and is read as " + guess.name() + "; save it as UTF-8");
    }

    private static Optional<Charset> unicode(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // Source text starts with an ASCII character, which in UTF-16 has one zero byte.
        if (bytes.length >= 2 && bytes.length % 2 == 0 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return Optional.of(bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return startsWith(bytes, 0xEF, 0xBB, 0xBF) || isUtf8(bytes)
                ? Optional.of(StandardCharsets.UTF_8)
                : Optional.empty();
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }

    private static Charset codePage(byte[] bytes) {
        // UTF-8 with a stray byte still has more whole letters than broken ones, which a code page hardly ever has.
        String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
        if (asUtf8.chars().filter(c -> c > 127).map(c -> c == '\uFFFD' ? -1 : 1).sum() > 0) {
            return StandardCharsets.UTF_8;
        }
        // Cyrillic words are runs of high bytes, while Western accents stand alone among ASCII letters.
        int high = 0;
        int afterHigh = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] < 0) {
                high++;
                afterHigh += i > 0 && bytes[i - 1] < 0 ? 1 : 0;
            }
        }
        return Charset.forName(2L * afterHigh > high ? "windows-1251" : "windows-1252");
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
    }
}
