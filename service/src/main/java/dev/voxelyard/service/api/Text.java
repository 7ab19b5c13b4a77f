package dev.voxelyard.service.api;

import dev.voxelyard.engine.space.Pos;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes callers' and packs' text fit for an error's detail or a log line. */
public final class Text {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]");
    private static final int QUOTED_LENGTH = 80;

    private Text() {}

    /** In single quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        return "'" + shorten(text, QUOTED_LENGTH) + "'";
    }

    /** On one line, with at most {@code length} of the text's characters. */
    public static String shorten(String text, int length) {
        String kept = text.length() > length ? text.substring(0, length) + "..." : text;
        return CONTROLS.matcher(kept).replaceAll("\uFFFD");
    }

    /** False if the text holds a line break, another control character or half a surrogate pair. */
    public static boolean isPlain(String text) {
        return !CONTROLS.matcher(text).find();
    }

    /** What a caller must send for a Java type, as in "must be a whole number". */
    public static String describe(Class<?> type) {
        if (type == int.class || type == Integer.class) {
            return "a whole number of at most 32 bits";
        }
        if (type == long.class || type == Long.class) {
            return "a whole number of at most 64 bits";
        }
        if (type == boolean.class || type == Boolean.class) {
            return "true or false";
        }
        if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return "a number";
        }
        if (type == String.class) {
            return "a string";
        }
        if (type == Pos.class) {
            return "a position of three whole numbers, x, y and z";
        }
        if (type == Instant.class) {
            return "an ISO 8601 time such as 2030-01-31T12:00:00Z";
        }
        if (type.isEnum()) {
            return "one of " + String.join(", ", constants(type));
        }
        return type.isArray() || Collection.class.isAssignableFrom(type) ? "an array" : "an object";
    }

    /** An enum's constants as the API spells them. */
    public static List<String> constants(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant ->
                        ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
    }
}
