package dev.voxelyard.engine.world;

/** An action that the block rules forbid. The message says which rule, and where. */
public final class RuleViolation extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RuleViolation(String message) {
        super(message);
    }
}
