package dev.voxelyard.scripting.voxelcore.console;

import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.number.NumberParser;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the words and values of a scheme or a command line. Blanks before each are skipped. */
final class CommandScanner {
    private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]{1,18}");
    private static final int MAX_NUMBER_LENGTH = 100;

    private final String text;
    private int position;

    CommandScanner(String text) {
        this.text = text;
    }

    boolean isAtEnd() {
        while (position < text.length() && isAtWordEnd()) {
            position++;
        }
        return position == text.length();
    }

    /** Whether a blank or the end comes next. */
    boolean isAtWordEnd() {
        return position == text.length() || Character.isWhitespace(text.charAt(position));
    }

    boolean isAt(char expected) {
        return !isAtEnd() && text.charAt(position) == expected;
    }

    boolean take(char expected) {
        boolean found = isAt(expected);
        position += found ? 1 : 0;
        return found;
    }

    /** The text before a character, which is taken too. */
    String upTo(char end) {
        int at = text.indexOf(end, position);
        if (at < 0) {
            throw error("'" + end + "' expected");
        }
        String part = text.substring(position, at);
        position = at + 1;
        return part;
    }

    String name(boolean withColons) {
        if (take('"')) {
            return quoted('"');
        }
        if (isAtEnd() || !startsName(text.charAt(position))) {
            throw error("a name expected");
        }
        return word(withColons ? "_-.$:@" : "_-.$");
    }

    /** Null, a boolean, a long, a double or a string. */
    @Nullable
    Object value() {
        if (take('"') || take('\'')) {
            return quoted(text.charAt(position - 1));
        }
        if (!isAtEnd() && (Character.isDigit(text.charAt(position)) || isAt('+') || isAt('-'))) {
            return number(word("+-._"));
        }
        String word = name(true);
        return switch (word) {
            case "true" -> true;
            case "false" -> false;
            case "none", "nil", "null" -> null;
            default -> word;
        };
    }

    LuaError error(String cause) {
        return new LuaError(cause + ", at character " + (position + 1));
    }

    private static boolean startsName(char first) {
        return Character.isLetter(first) || "_.$@".indexOf(first) >= 0;
    }

    private String word(String marks) {
        int start = position;
        position++;
        while (position < text.length()
                && (Character.isLetterOrDigit(text.charAt(position)) || marks.indexOf(text.charAt(position)) >= 0)) {
            position++;
        }
        return text.substring(start, position);
    }

    private Object number(String word) {
        String digits = word.replace("_", "");
        if (INTEGER.matcher(digits).matches()) {
            return Long.valueOf(digits);
        }
        Double number = digits.length() > MAX_NUMBER_LENGTH
                ? null
                : NumberParser.parse(digits.getBytes(StandardCharsets.UTF_8));
        if (number == null) {
            throw error("a number expected");
        }
        if (digits.contains("x")) {
            return number.longValue();
        }
        return number;
    }

    private String quoted(char quote) {
        StringBuilder string = new StringBuilder();
        while (position < text.length()) {
            char next = text.charAt(position++);
            if (next == quote) {
                return string.toString();
            }
            if (next == '\\' && position < text.length()) {
                char escaped = text.charAt(position++);
                next = escaped == 'n' ? '\n' : escaped == 't' ? '\t' : escaped == 'r' ? '\r' : escaped;
            }
            string.append(next);
        }
        throw error("a closing quote expected");
    }
}
