package dev.voxelyard.content;

import dev.voxelyard.content.pack.PackFormat;
import dev.voxelyard.content.voxelcore.VoxelCoreFormat;
import java.util.List;

/** The pack formats that can be read. A new format is a {@link PackFormat} in its own package, listed here. */
final class Formats {
    /** VoxelCore comes first, because its reader supplies the core blocks that start every catalog. */
    static final List<PackFormat> ALL = List.of(new VoxelCoreFormat());

    private Formats() {}
}
