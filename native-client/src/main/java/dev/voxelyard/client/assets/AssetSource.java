package dev.voxelyard.client.assets;

import java.io.IOException;

/** Where the files of one hash of a world's assets come from. Any thread may call it, and it may block. */
@FunctionalInterface
public interface AssetSource {
    /**
     * The file at a path below {@code assets/HASH/}, whose query is encoded.
     *
     * @throws java.io.FileNotFoundException if the server has no such file, so that asking again is of no use
     */
    byte[] fetch(String path) throws IOException;
}
