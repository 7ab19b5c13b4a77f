package dev.voxelyard.service.socket;

/** A result that may be large. It counts for more in a connection's queue, and is written out in parts. */
public interface Bulky {
    /** An estimate of the heap that the result holds until it is sent. */
    long heldBytes();

    /** An estimate of the heap that it shares with the world, and keeps after the world has let go of it. */
    default long sharedBytes() {
        return 0;
    }
}
