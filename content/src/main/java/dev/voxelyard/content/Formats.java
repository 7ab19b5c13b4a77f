package dev.voxelyard.content;

import dev.voxelyard.content.pack.PackFormat;
import dev.voxelyard.content.spaceengineers.SpaceEngineersFormat;
import dev.voxelyard.content.terasology.TerasologyFormat;
import dev.voxelyard.content.voxelcore.VoxelCoreFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** The pack formats that can be read. A new format is a {@link PackFormat} in its own package, listed here. One that needs more than this module, such as Lua, is a {@link ServiceLoader} provider instead. */
final class Formats {
    /** VoxelCore comes first, because its reader supplies the core blocks that start every catalog. */
    static final List<PackFormat> ALL =
            withPlugged(List.of(new VoxelCoreFormat(), new TerasologyFormat(), new SpaceEngineersFormat()));

    private Formats() {}

    private static List<PackFormat> withPlugged(List<PackFormat> own) {
        List<PackFormat> all = new ArrayList<>(own);
        ServiceLoader.load(PackFormat.class, Formats.class.getClassLoader()).forEach(all::add);
        return List.copyOf(all);
    }
}
