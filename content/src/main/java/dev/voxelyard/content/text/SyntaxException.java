package dev.voxelyard.content.text;

/** A text does not parse. The message gives the cause alone. */
public final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    public SyntaxException(int line, String cause) {
        super(cause);
        this.line = line;
    }

    /** The line, from 1; 0 if it is not known. */
    public int line() {
        return line;
    }
}
