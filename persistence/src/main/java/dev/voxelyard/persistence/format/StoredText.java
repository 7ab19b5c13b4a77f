package dev.voxelyard.persistence.format;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes any Java string fit for PostgreSQL and for UTF-8, with no loss. NUL, half a surrogate pair and the backslash
 * itself become a backslash and four hexadecimal digits.
 */
public final class StoredText {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([0-9a-f]{4})");

    private StoredText() {}

    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            if (point == 0 || point == '\\' || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)) {
                escaped.append('\\').append(HexFormat.of().toHexDigits((char) point));
            } else {
                escaped.appendCodePoint(point);
            }
            at += Character.charCount(point);
        }
        return escaped.toString();
    }

    public static String unescape(String stored) {
        if (stored.indexOf('\\') < 0) {
            return stored;
        }
        return ESCAPE.matcher(stored)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(match.group(1)))));
    }

    public static String[] escapeAll(List<String> texts) {
        return texts.stream().map(StoredText::escape).toArray(String[]::new);
    }

    public static List<String> unescapeAll(String[] stored) {
        return Arrays.stream(stored).map(StoredText::unescape).toList();
    }

    /** A key of fixed size for a pair of texts of any length. */
    public static byte[] hash(String first, String second) {
        return sha256(new ByteWriter().text(first).text(second).toBytes());
    }

    static byte[] sha256(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
