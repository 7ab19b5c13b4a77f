package dev.voxelyard.service.api;

/**
 * Estimates, as one JSON text arrives, the heap that it will take once it is parsed. Its length is no guide: a megabyte
 * of {@code {},} makes thirty of objects.
 */
public final class JsonWeight {
    private static final int OBJECT = 80;
    private static final int ARRAY = 48;
    private static final int MEMBER = 56;
    private static final int ELEMENT = 24;
    private static final int STRING = 32;

    /** A string is in the parser's buffer, in a builder, and in itself. */
    private static final int CHARACTER = 4;

    private boolean inString;
    private boolean escaped;

    public long of(byte[] part, int offset, int length) {
        long bytes = 0;
        for (int i = offset; i < offset + length; i++) {
            bytes += next(part[i]);
        }
        return bytes;
    }

    private int next(byte character) {
        if (inString) {
            inString = escaped || character != '"';
            escaped = !escaped && character == '\\';
            return inString ? CHARACTER : 0;
        }
        inString = character == '"';
        return switch (character) {
            case '{' -> OBJECT;
            case '[' -> ARRAY;
            case ':' -> MEMBER;
            case ',' -> ELEMENT;
            case '"' -> STRING;
            default -> 0;
        };
    }
}
