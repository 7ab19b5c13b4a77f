package dev.voxelyard.content.pack;

/** A list of packs has no load order. The message names the packs at fault. */
public final class DependencyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;

    DependencyException(Reason reason, String message) {
        super(Problem.printable(message));
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    /** Why there is no order. */
    public enum Reason {
        UNKNOWN_PACK,
        MISSING_DEPENDENCY,
        WRONG_VERSION,
        CYCLE
    }
}
