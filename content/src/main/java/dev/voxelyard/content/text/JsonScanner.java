package dev.voxelyard.content.text;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The tokens of {@link LenientJson}. */
final class JsonScanner {
    private static final int END = -1;
    private static final int MAX_LITERAL = 1000;
    private static final Pattern INTEGER = Pattern.compile("[0-9]+");
    private static final Pattern DECIMAL = Pattern.compile("[0-9]+(\\.[0-9]*)?(e[+-]?[0-9]+)?");
    private static final Pattern PREFIXED = Pattern.compile("0x[0-9a-f]+|0o[0-7]+|0b[01]+");

    private final String text;
    private int position;
    private int line = 1;

    JsonScanner(String text) {
        this.text = text;
        this.position = text.startsWith("\uFEFF") ? 1 : 0;
    }

    int line() {
        return line;
    }

    /** The next character that is neither space nor comment, or -1 at the end. */
    int peek() {
        while (position < text.length()) {
            char next = text.charAt(position);
            if (Character.isWhitespace(next) || next == '\u00A0') {
                advance();
            } else if (next == '#' || text.startsWith("//", position)) {
                int end = text.indexOf('\n', position);
                position = end < 0 ? text.length() : end;
            } else if (text.startsWith("/*", position)) {
                skipBlockComment();
            } else {
                return next;
            }
        }
        return END;
    }

    boolean take(char wanted) {
        boolean found = peek() == wanted;
        position += found ? 1 : 0;
        return found;
    }

    void require(char wanted) {
        if (!take(wanted)) {
            throw expected("'" + wanted + "'");
        }
    }

    SyntaxException expected(String what) {
        int next = peek();
        String found = next == END
                ? "the end of the text"
                : Character.isISOControl(next)
                        ? "the character U+%04X".formatted(next)
                        : "'" + Character.toString(text.codePointAt(position)) + "'";
        return new SyntaxException(line, "Expected " + what + ", found " + found);
    }

    /** The string whose opening quote is next. */
    String string() {
        char quote = advance();
        StringBuilder value = new StringBuilder();
        while (true) {
            int next = current();
            if (next == END || next == '\n') {
                throw new SyntaxException(line, "A string has no closing quote");
            }
            position++;
            if (next == quote) {
                return withoutLoneSurrogates(value);
            } else if (next == '\\') {
                escape(value);
            } else {
                value.append((char) next);
            }
        }
    }

    /** The word or number without quotes that is next. */
    String word() {
        int start = position;
        while (Character.isLetterOrDigit(current()) || "+-._".indexOf(current()) >= 0) {
            position++;
        }
        if (position == start) {
            throw expected("a value");
        }
        if (position - start > MAX_LITERAL) {
            throw new SyntaxException(line, "A number or word is longer than " + MAX_LITERAL + " characters");
        }
        return text.substring(start, position);
    }

    /** The number, boolean or null that is next. */
    @Nullable
    Object literal() {
        String word = word();
        return switch (word) {
            case "true" -> true;
            case "false" -> false;
            case "null" -> null;
            default -> number(word);
        };
    }

    private Number number(String word) {
        boolean negative = word.startsWith("-");
        String unsigned = negative || word.startsWith("+") ? word.substring(1) : word;
        String digits =
                unsigned.startsWith("_") ? "" : unsigned.replace("_", "").toLowerCase(Locale.ROOT);
        if (INTEGER.matcher(digits).matches()) {
            return integer(new BigInteger(digits), negative);
        }
        if (PREFIXED.matcher(digits).matches()) {
            int radix = digits.charAt(1) == 'x' ? 16 : digits.charAt(1) == 'o' ? 8 : 2;
            return integer(new BigInteger(digits.substring(2), radix), negative);
        }
        if (DECIMAL.matcher(digits).matches()) {
            return (negative ? -1 : 1) * Double.parseDouble(digits);
        }
        return switch (unsigned) {
            case "inf" -> negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            case "nan" -> Double.NaN;
            default ->
                throw new SyntaxException(
                        line, "'" + word + "' is not a number, true, false or null; text needs quotes around it");
        };
    }

    private static Number integer(BigInteger magnitude, boolean negative) {
        BigInteger value = negative ? magnitude.negate() : magnitude;
        if (value.bitLength() < Long.SIZE) {
            return value.longValue();
        }
        return value.doubleValue();
    }

    private void escape(StringBuilder value) {
        if (digit(current(), 8) >= 0) {
            value.append(octalRun());
            return;
        }
        if (current() == END) {
            return;
        }
        char kind = advance();
        switch (kind) {
            case 'n' -> value.append('\n');
            case 'r' -> value.append('\r');
            case 't' -> value.append('\t');
            case 'b' -> value.append('\b');
            case 'f' -> value.append('\f');
            case 'v' -> value.append('\u000B');
            case 'u' -> value.append((char) digits(16, 4));
            case 'x' -> value.append((char) digits(16, 2));
            case '"', '\'', '\\', '/' -> value.append(kind);
            case '\n' -> {}
            case '\r' -> {
                if (current() == '\n') {
                    advance();
                }
            }
            default ->
                throw new SyntaxException(line, "'\\" + kind + "' is not an escape; write '\\\\' for a backslash");
        }
    }

    /** Octal escapes stand for bytes, so a run of them spells UTF-8. */
    private String octalRun() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(digits(8, 3));
        while (current() == '\\' && position + 1 < text.length() && digit(text.charAt(position + 1), 8) >= 0) {
            position++;
            bytes.write(digits(8, 3));
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private int digits(int radix, int most) {
        int start = position;
        int value = 0;
        while (position - start < most && digit(current(), radix) >= 0) {
            value = value * radix + digit(advance(), radix);
        }
        if (position == start) {
            throw new SyntaxException(line, "An escape lacks its digits");
        }
        return value;
    }

    private static int digit(int character, int radix) {
        return character < 128 ? Character.digit(character, radix) : -1;
    }

    private static String withoutLoneSurrogates(StringBuilder value) {
        StringBuilder clean = new StringBuilder(value.length());
        value.codePoints()
                .forEach(point ->
                        clean.appendCodePoint(Character.getType(point) == Character.SURROGATE ? 0xFFFD : point));
        return clean.toString();
    }

    private void skipBlockComment() {
        int end = text.indexOf("*/", position + 2);
        if (end < 0) {
            throw new SyntaxException(line, "A comment has no closing '*/'");
        }
        while (position < end + 2) {
            advance();
        }
    }

    private int current() {
        return position < text.length() ? text.charAt(position) : END;
    }

    private char advance() {
        char next = text.charAt(position++);
        line += next == '\n' ? 1 : 0;
        return next;
    }
}
