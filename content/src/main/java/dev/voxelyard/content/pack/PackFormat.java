package dev.voxelyard.content.pack;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.files.Folder;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The reader of one engine's packs. It has no state. */
public interface PackFormat {
    /** The name in the API and in storage, such as {@code voxelcore}. */
    String name();

    /** Whether a folder is the top of a pack in this format, even of a broken one. */
    boolean recognises(Folder folder) throws IOException;

    /**
     * Reads what a pack says of itself.
     *
     * @param folderName the name of the pack's folder, which is the id in some formats
     * @throws PackException if that cannot be read
     */
    Manifest manifest(String folderName, FileTree files);

    /** Whether a dependency that is written so can mean the pack with an id that is spelt differently. */
    default boolean mayMean(String written, String id) {
        return false;
    }

    /** Where a pack of this format would hold the block texture of that name; empty if it could not hold it. */
    Optional<String> blockTexturePath(Pack pack, String texture);

    /** Adds what the packs define, and their problems. They are all of this format, in load order, and may be none. */
    void read(List<Pack> packs, ContentBuilder content);
}
