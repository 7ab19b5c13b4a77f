package dev.voxelyard.service.api;

import dev.voxelyard.engine.store.WorldStore;

/** Refuses the revisions that a world does not have yet, or no longer has. */
public final class Revisions {
    private Revisions() {}

    /** Refuses a revision, given as the parameter {@code member}, that the world has never had. */
    public static void requireReached(String member, long revision, long current) {
        if (revision < 0 || revision > current) {
            throw new ApiException(
                    ErrorCode.REVISION_UNKNOWN,
                    "'" + member + "' is " + revision + ", but the world's revisions run from 0 to " + current + ".");
        }
    }

    /** Refuses unless the journal holds every change set after a revision. It asks the database. */
    public static void requireKeptSince(WorldStore store, long since) {
        WorldStore.Kept kept = store.kept();
        if (since < kept.since()) {
            throw gone("The history no longer holds revision " + (since + 1), kept);
        }
    }

    /** The refusal of a pruned revision. The finding is a sentence without its full stop. */
    public static ApiException gone(String finding, WorldStore.Kept kept) {
        return new ApiException(
                        ErrorCode.REVISION_GONE, finding + "; the oldest revision kept is " + kept.oldest() + ".")
                .with("oldestRevision", kept.oldest());
    }
}
