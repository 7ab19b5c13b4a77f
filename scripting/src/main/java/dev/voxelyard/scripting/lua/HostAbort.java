package dev.voxelyard.scripting.lua;

/**
 * Thrown by a host function to end the whole run. No {@code pcall} or coroutine sees it: it comes out of the outermost
 * {@link LuaState#run}, and the state stays usable.
 */
public class HostAbort extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public HostAbort(String message) {
        super(message);
    }

    /** Carries an exception of the host's own past the script. */
    public HostAbort(Throwable cause) {
        super(cause.getMessage(), cause);
    }
}
