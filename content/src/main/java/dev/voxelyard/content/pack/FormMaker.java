package dev.voxelyard.content.pack;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.ItemDefinition;
import java.util.Optional;

/** Makes the block types of which packs allow too many to list, such as each block in each shape. Any thread may call it. */
@FunctionalInterface
public interface FormMaker {
    /** Empty if the name is not one of its own. The block's name may be spelt in another way, or lack a suffix. */
    Optional<Made> make(String name);

    /** A block type, its item, and the number of its faces in all rotations. */
    record Made(BlockDefinition block, ItemDefinition item, long faces) {}
}
