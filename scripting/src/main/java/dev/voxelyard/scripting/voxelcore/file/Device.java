package dev.voxelyard.scripting.voxelcore.file;

import java.util.stream.Stream;

/** The files behind one kind of entry point. */
interface Device {
    /** The length of a file, or -1 if the path is no file. */
    long length(FilePath path);

    /** The bytes of a file that exists. */
    byte[] read(FilePath path);

    /** The names of all that lies below a folder, at any depth, each from the folder on. */
    Stream<String> namesUnder(FilePath folder);

    default boolean isFolder(FilePath path) {
        return path.isRoot() || namesUnder(path).findAny().isPresent();
    }
}
