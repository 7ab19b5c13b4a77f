package dev.voxelyard.scripting.lua;

import dev.voxelyard.scripting.lua.number.NumberText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A Lua error. A host function throws {@code new LuaError("why")}, and the machine adds the position of the script's
 * call. It has no Java stack trace; {@link #traceback} is the script's.
 */
public final class LuaError extends RuntimeException {
    /** The message when it is the process that lacks memory, and not the state. */
    public static final String SERVER_FULL = "not enough memory on the server";

    private static final long serialVersionUID = 1L;
    private static final int MAX_MESSAGE_BYTES = 8192;

    /** Why a script stopped. */
    public enum Kind {
        /** An ordinary error, a stack overflow included. */
        RUNTIME,
        SYNTAX,
        /** The state's heap is full. Scripts can catch this. */
        MEMORY,
        /** The fuel or the time of the budget ran out. No script can catch this. */
        EXHAUSTED,
        /** {@link LuaState#interrupt} was called. No script can catch this. */
        INTERRUPTED
    }

    private final Kind kind;
    private transient @Nullable Object value;
    private boolean needsPosition;
    private String chunkName = "";
    private int line;
    private String traceback = "";

    public LuaError(String message) {
        this(Kind.RUNTIME, message);
    }

    LuaError(Kind kind, String message) {
        this(kind, LuaString.of(message), true, null);
    }

    private LuaError(Kind kind, @Nullable Object value, boolean needsPosition, @Nullable Throwable cause) {
        super(null, cause, false, false);
        this.kind = kind;
        this.value = value;
        this.needsPosition = needsPosition;
    }

    /** An error that carries a Lua value as it is, with no position added. */
    public static LuaError withValue(@Nullable Object value) {
        return new LuaError(Kind.RUNTIME, value instanceof String text ? LuaString.of(text) : value, false, null);
    }

    static LuaError syntax(String chunkName, int line, String message) {
        LuaError error = new LuaError(Kind.SYNTAX, message);
        error.locate(chunkName, line);
        error.addPosition(chunkName + ":" + line + ": ");
        return error;
    }

    static LuaError unexpected(Kind kind, String message, Throwable cause) {
        return new LuaError(kind, LuaString.of(message), true, cause);
    }

    public Kind kind() {
        return kind;
    }

    /** Whether the error ends the whole run, whatever the script does. */
    public boolean isFatal() {
        return kind == Kind.EXHAUSTED || kind == Kind.INTERRUPTED;
    }

    /** What {@code pcall} would return. */
    public @Nullable Object value() {
        return value;
    }

    /** The chunk in which the error arose; empty if no Lua function was running. */
    public String chunkName() {
        return chunkName;
    }

    /** The line in that chunk, or 0. */
    public int line() {
        return line;
    }

    /** The calls that led to the error, a line each; empty for a syntax error. */
    public String traceback() {
        return traceback;
    }

    /** The message as Lua gives it, mostly {@code chunk:line: text}, cut short if it is very long. */
    @Override
    public String getMessage() {
        if (value instanceof LuaString string) {
            return string.abbreviate(MAX_MESSAGE_BYTES);
        }
        if (value instanceof Number number) {
            return NumberText.format(number.doubleValue());
        }
        return "(error object is a " + LuaType.of(value) + " value)";
    }

    boolean needsPosition() {
        return needsPosition;
    }

    /** Puts a position before a message that is a string. */
    void addPosition(String prefix) {
        needsPosition = false;
        if (value instanceof LuaString message) {
            byte[] start = LuaString.of(prefix).bytes;
            byte[] joined = Arrays.copyOf(start, start.length + message.length());
            System.arraycopy(message.bytes, 0, joined, start.length, message.length());
            value = new LuaString(joined, 0);
        }
    }

    void locate(String chunk, int lineInChunk) {
        chunkName = chunk;
        line = lineInChunk;
    }

    void setTraceback(String text) {
        traceback = text;
    }
}
