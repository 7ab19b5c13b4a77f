package dev.voxelyard.scripting.lua.compiler;

import dev.voxelyard.scripting.lua.number.NumberParser;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;

/** Splits source into tokens by LuaJIT's rules, with its error messages. */
final class Lexer {
    private static final int EOF = -1;
    private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
    private static final Set<String> KEYWORDS = Set.of(
            "and break do else elseif end false for function if in local nil not or repeat return then true until while"
                    .split(" ", -1));
    private static final List<String> LONG_SIGNS = List.of("...", "..", "==", "~=", "<=", ">=", "::");
    private static final String ESCAPE_LETTERS = "abfnrtv\\\"'";
    private static final String ESCAPED_BYTES = "\007\b\f\n\r\t\013\\\"'";

    private final String source;
    private int position;
    private int line = 1;

    Lexer(byte[] bytes) {
        source = new String(bytes, StandardCharsets.ISO_8859_1);
        position = source.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
        if (peek(0) == '#') {
            skipRestOfLine();
        }
    }

    Token next() {
        skipSpaceAndComments();
        int first = peek(0);
        if (first == EOF) {
            return sign(Token.END);
        }
        if (isDigit(first) || (first == '.' && isDigit(peek(1)))) {
            return number();
        }
        if (isNamePart(first)) {
            return word();
        }
        if (first == '"' || first == '\'') {
            return quotedString(first);
        }
        if (first == '[' && (peek(1) == '[' || peek(1) == '=')) {
            return longString();
        }
        for (String sign : LONG_SIGNS) {
            if (source.startsWith(sign, position)) {
                position += sign.length();
                return sign(sign);
            }
        }
        position++;
        return sign(first < ' ' || first == 127 ? "char(" + first + ")" : Character.toString(first));
    }

    private Token sign(String text) {
        return new Token(text, text, text, line);
    }

    private int peek(int ahead) {
        return position + ahead < source.length() ? source.charAt(position + ahead) : EOF;
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isNewline(int character) {
        return character == '\n' || character == '\r';
    }

    private static boolean isNamePart(int character) {
        return character >= 128
                || character == '_'
                || isDigit(character)
                || ((character | 32) >= 'a' && (character | 32) <= 'z');
    }

    private void skipNewline() {
        position += isNewline(peek(1)) && peek(1) != peek(0) ? 2 : 1;
        line++;
    }

    private void skipRestOfLine() {
        while (peek(0) != EOF && !isNewline(peek(0))) {
            position++;
        }
    }

    private void skipSpace() {
        for (int next = peek(0); next == ' ' || (next >= '\t' && next <= '\r'); next = peek(0)) {
            if (isNewline(next)) {
                skipNewline();
            } else {
                position++;
            }
        }
    }

    private void skipSpaceAndComments() {
        for (skipSpace(); source.startsWith("--", position); skipSpace()) {
            position += 2;
            if (peek(0) == '[' && peek(1 + bracketLevel()) == '[') {
                readLongBrackets("comment");
            } else {
                skipRestOfLine();
            }
        }
    }

    private Token word() {
        int start = position;
        while (isNamePart(peek(0))) {
            position++;
        }
        String word = source.substring(start, position);
        return new Token(KEYWORDS.contains(word) ? word : Token.NAME, word, word, line);
    }

    private Token number() {
        int start = position;
        int exponentLetter = peek(0) == '0' && (peek(1) | 32) == 'x' ? 'p' : 'e';
        while (isNamePart(peek(0))
                || peek(0) == '.'
                || ((peek(0) == '-' || peek(0) == '+') && (peek(-1) | 32) == exponentLetter)) {
            position++;
        }
        String numeral = source.substring(start, position);
        Double value = NumberParser.parseLiteral(numeral);
        if (value == null) {
            throw Token.errorNear(line, "malformed number", numeral);
        }
        return new Token(Token.NUMBER, numeral, value, line);
    }

    /** How many equals signs follow the bracket at the position. */
    private int bracketLevel() {
        int level = 0;
        while (peek(1 + level) == '=') {
            level++;
        }
        return level;
    }

    private Token longString() {
        String equalsSigns = "=".repeat(bracketLevel());
        if (peek(1 + equalsSigns.length()) != '[') {
            throw Token.errorNear(line, "invalid long string delimiter", "[" + equalsSigns);
        }
        String value = readLongBrackets("string");
        return new Token(Token.STRING, "[" + equalsSigns + "[" + value + "]" + equalsSigns + "]", value, line);
    }

    private String readLongBrackets(String what) {
        int level = bracketLevel();
        position += level + 2;
        if (isNewline(peek(0))) {
            skipNewline();
        }
        StringBuilder value = new StringBuilder();
        while (peek(0) != ']' || bracketLevel() != level || peek(1 + level) != ']') {
            if (peek(0) == EOF) {
                throw Token.errorNear(line, "unfinished long " + what, Token.END);
            }
            if (isNewline(peek(0))) {
                skipNewline();
                value.append('\n');
            } else {
                value.append(source.charAt(position++));
            }
        }
        position += level + 2;
        return value.toString();
    }

    private Token quotedString(int quote) {
        StringBuilder text = new StringBuilder().append(source.charAt(position++));
        while (peek(0) != quote) {
            if (peek(0) == EOF || isNewline(peek(0))) {
                throw Token.errorNear(line, "unfinished string", peek(0) == EOF ? Token.END : text.toString());
            }
            char next = source.charAt(position++);
            if (next != '\\') {
                text.append(next);
            } else if (peek(0) != EOF && !readEscape(text)) {
                throw Token.errorNear(line, "invalid escape sequence", text.toString());
            }
        }
        String value = text.substring(1);
        return new Token(Token.STRING, text.append(source.charAt(position++)).toString(), value, line);
    }

    /** Reads what follows a backslash, and returns whether it was valid. */
    private boolean readEscape(StringBuilder text) {
        int first = peek(0);
        if (isNewline(first)) {
            skipNewline();
            text.append('\n');
            return true;
        }
        if (isDigit(first)) {
            return appendByte(text, readDigits(10, 1, 3));
        }
        position++;
        if (first == 'z') {
            skipSpace();
            return true;
        }
        if (first == 'u') {
            return readCodePoint(text);
        }
        int known = ESCAPE_LETTERS.indexOf(first);
        return appendByte(text, first == 'x' ? readDigits(16, 2, 2) : known < 0 ? -1 : ESCAPED_BYTES.charAt(known));
    }

    private static boolean appendByte(StringBuilder text, int value) {
        boolean valid = value >= 0 && value <= 255;
        if (valid) {
            text.append((char) value);
        }
        return valid;
    }

    private boolean readCodePoint(StringBuilder text) {
        if (peek(0) != '{') {
            return false;
        }
        position++;
        int codePoint = readDigits(16, 1, Integer.MAX_VALUE);
        if (codePoint < 0 || peek(0) != '}' || Character.getType(codePoint) == Character.SURROGATE) {
            return false;
        }
        position++;
        for (byte value : Character.toString(codePoint).getBytes(StandardCharsets.UTF_8)) {
            text.append((char) (value & 0xFF));
        }
        return true;
    }

    /** The value of some digits, or -1 if there are too few, or it is past the last code point. */
    private int readDigits(int radix, int fewest, int most) {
        int value = 0;
        int count = 0;
        while (count < most && peek(0) != EOF && Character.digit(peek(0), radix) >= 0) {
            value = value * radix + Character.digit(source.charAt(position++), radix);
            count++;
            if (value > Character.MAX_CODE_POINT) {
                return -1;
            }
        }
        return count < fewest ? -1 : value;
    }
}
