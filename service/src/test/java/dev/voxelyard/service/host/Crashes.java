package dev.voxelyard.service.host;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.TestWorld;

/** Lets the tests of other packages lose what a world has not committed. */
public final class Crashes {
    private Crashes() {}

    /** Drops a world from memory with no checkpoint. */
    public static void crash(TestWorld world) {
        world.host().abandon(new ApiException(ErrorCode.UNAVAILABLE, "The test drops the world."));
    }
}
