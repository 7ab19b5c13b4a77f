package dev.voxelyard.engine.world;

/** A batch would hold more than one change set may. Only its edits before could show that. */
public final class BatchTooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BatchTooLarge(String message) {
        super(message);
    }
}
