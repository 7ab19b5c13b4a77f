package dev.voxelyard.benchmarks.faults;

/** A broken promise. */
record Violation(Kind kind, String detail) {
    enum Kind {
        /** An acknowledged write, or one that a reader or the subscriber saw, is missing afterwards. */
        LOST,
        /** A cell that no write accounts for. */
        INVENTED,
        /** A part of a batch without the rest. */
        TORN,
        /** A write that was repeated with its idempotency key ran twice. */
        REPEATED,
        /** A read shows less than had been acknowledged or read before it began. */
        WENT_BACKWARDS,
        /** The subscriber missed a write, or got one twice, out of order or under another revision. */
        BROKEN_FEED,
        /** The cluster did not become whole again after a fault. */
        NO_RECOVERY,
        /** An answer other than 200 or 503. */
        UNEXPECTED_ANSWER
    }
}
