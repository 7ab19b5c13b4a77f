package dev.voxelyard.content.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Parses VoxelCore's dialect of JSON, widened by what editors let people type. Beyond strict JSON it takes trailing
 * commas; {@code #}, {@code //} and block comments; single quotes; numbers such as {@code +1 0x1F 0b101 0o17 1_000 inf
 * nan}; more escapes; repeated keys, of which the last counts; and any text after the root.
 */
public final class LenientJson {
    public static final int MAX_DEPTH = 128;

    private final JsonScanner scanner;

    private final boolean bareWords;

    private LenientJson(String text, boolean bareWords) {
        this.bareWords = bareWords;
        scanner = new JsonScanner(text);
    }

    /**
     * Parses a text whose root is an object or an array.
     *
     * @return a {@link JsonObject} or a {@link List}, holding those, strings, longs, doubles, booleans and nulls
     * @throws SyntaxException with the line and the cause
     */
    public static Object parse(String text) {
        LenientJson parser = new LenientJson(text, false);
        return switch (parser.scanner.peek()) {
            case '{' -> parser.object(1);
            case '[' -> parser.array(1);
            default -> throw parser.scanner.expected("'{' or '['");
        };
    }

    /** Parses a text whose root must be an object. */
    public static JsonObject parseObject(String text) {
        return new LenientJson(text, false).object(1);
    }

    /** As Gson is lenient, too: keys and one-word texts need no quotes, {@code True} is true, and {@code =}, {@code =>} and {@code ;} are separators. */
    public static JsonObject parseObjectWithBareWords(String text) {
        return new LenientJson(text, true).object(1);
    }

    private @Nullable Object value(int depth) {
        if (depth > MAX_DEPTH) {
            throw new SyntaxException(scanner.line(), "Values are nested more than " + MAX_DEPTH + " deep");
        }
        return switch (scanner.peek()) {
            case '{' -> object(depth);
            case '[' -> array(depth);
            case '"', '\'' -> scanner.string();
            default -> bareWords && Character.isLetter(scanner.peek()) ? bareValue(scanner.word()) : scanner.literal();
        };
    }

    private static @Nullable Object bareValue(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            case "null" -> null;
            default -> word;
        };
    }

    private JsonObject object(int depth) {
        scanner.require('{');
        int line = scanner.line();
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        Map<String, Integer> keyLines = new HashMap<>();
        while (!scanner.take('}')) {
            boolean bare = bareWords && Character.isLetterOrDigit(scanner.peek());
            if (!bare && scanner.peek() != '"' && scanner.peek() != '\'') {
                throw scanner.expected("a key in quotes or '}'");
            }
            int keyLine = scanner.line();
            String key = bare ? scanner.word() : scanner.string();
            if (bareWords && scanner.take('=')) {
                scanner.take('>');
            } else {
                scanner.require(':');
            }
            members.put(key, value(depth + 1));
            keyLines.put(key, keyLine);
            separator('}');
        }
        return new JsonObject(members, keyLines, line);
    }

    private List<@Nullable Object> array(int depth) {
        scanner.require('[');
        List<@Nullable Object> elements = new ArrayList<>();
        while (!scanner.take(']')) {
            elements.add(value(depth + 1));
            separator(']');
        }
        return Collections.unmodifiableList(elements);
    }

    private void separator(char closing) {
        if (!scanner.take(',') && !(bareWords && scanner.take(';')) && scanner.peek() != closing) {
            throw scanner.expected("',' or '" + closing + "'");
        }
    }
}
