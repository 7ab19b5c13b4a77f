package dev.voxelyard.fuzz;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.archives.UploadedWorlds;
import java.io.IOException;
import java.util.Map;

/** One file in a world archive or a VoxelCore save. */
record WorldTarget(Map<String, byte[]> seeds) implements Target {
    @Override
    public boolean read(String name, byte[] bytes) {
        try {
            UploadedWorlds.pieces(Fixtures.folder(seeds, name, bytes));
            return true;
        } catch (IOException | ApiException refused) {
            return false;
        }
    }
}
