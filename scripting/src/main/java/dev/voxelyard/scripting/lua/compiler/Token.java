package dev.voxelyard.scripting.lua.compiler;

import java.nio.charset.StandardCharsets;

/**
 * A word or sign of the source.
 *
 * @param kind the text of a keyword or sign, or one of the constants here
 * @param text what the token is made of, with a character for each byte; a string has its delimiters, but its escapes
 *     are resolved
 * @param value the String of a name or string, or the Double of a number
 * @param line the line on which the token ends
 */
record Token(String kind, String text, Object value, int line) {
    static final String NAME = "<name>";
    static final String STRING = "<string>";
    static final String NUMBER = "<number>";
    static final String END = "<eof>";

    private static final int MAX_SHOWN = 200;

    boolean is(String expected) {
        return kind.equals(expected);
    }

    SyntaxException error(String reason) {
        return errorNear(line, reason, text);
    }

    static SyntaxException errorNear(int line, String reason, String bytes) {
        return new SyntaxException(line, reason + " near '" + readable(bytes) + "'");
    }

    /** Bytes of the source as text for a message. */
    static String readable(String bytes) {
        String shown = bytes.length() > MAX_SHOWN ? bytes.substring(0, MAX_SHOWN) + "..." : bytes;
        return new String(shown.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }
}
