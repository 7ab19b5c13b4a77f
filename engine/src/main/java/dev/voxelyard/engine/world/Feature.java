package dev.voxelyard.engine.world;

/**
 * A part of a world beside its cells, such as its players or its speakers. It lives as long as the world is open,
 * whatever becomes of its scripts, and keeps what must last in the world's {@link Records}. All calls come on the
 * writer.
 */
public interface Feature {
    /** An operation's body is through. What is written now still joins its change set. */
    default void flush() {}

    /** An operation is over, and its writes were kept or else undone. This must not write. */
    default void operationEnded(boolean kept) {}

    /** A checkpoint is about to be taken, and the scripts have saved. */
    default void saving() {}

    /** The world has left memory. This must not write. */
    default void closed() {}

    /** An estimate of the heap that the feature holds. */
    default long heapBytes() {
        return 0;
    }
}
