package dev.voxelyard.engine.item;

/** An operation on items that cannot be done. It changed nothing, and the message says why. */
public final class InventoryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InventoryException(String message) {
        super(message);
    }
}
