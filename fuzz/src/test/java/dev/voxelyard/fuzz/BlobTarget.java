package dev.voxelyard.fuzz;

import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.format.BlobContents;
import dev.voxelyard.service.archives.UploadedWorlds;
import java.io.IOException;
import java.util.Map;

/** The content of a stored blob, under a checksum that matches. */
final class BlobTarget implements Target {
    @Override
    public Map<String, byte[]> seeds() throws IOException {
        return BlobContents.of(UploadedWorlds.pieces(Fixtures.folder(Fixtures.archive(), "empty", new byte[0])));
    }

    @Override
    public boolean read(String name, byte[] bytes) {
        try {
            BlobContents.decode(name, bytes);
            return true;
        } catch (StoreException.Damaged refused) {
            return false;
        }
    }
}
