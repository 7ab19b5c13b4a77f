package dev.voxelyard.content.voxelcore;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.ItemDefinition;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.ScriptBinding;
import org.jspecify.annotations.Nullable;

/**
 * What the engine's keys have set for an item so far.
 *
 * @param block the block that an automatic item belongs to, or null
 * @param caption null until a file gives one, so that an automatic item follows its block through overrides
 * @param emission null until a file gives one, likewise
 */
record ItemSettings(
        @Nullable String block,
        @Nullable String caption,
        String description,
        ItemDefinition.IconType iconType,
        String icon,
        String placingBlock,
        String modelName,
        int stackSize,
        int uses,
        @Nullable Lighting emission,
        ScriptBinding script) {
    private static final int STACK_SIZE = 64;
    private static final int UNLIMITED_USES = -1;

    static ItemSettings plain(String name, String pack) {
        return new ItemSettings(
                null,
                CommonKeys.caption(name),
                "",
                ItemDefinition.IconType.SPRITE,
                "blocks:" + Look.MISSING_TEXTURE,
                BlockDefinition.AIR.name(),
                name + ".model",
                STACK_SIZE,
                UNLIMITED_USES,
                null,
                CommonKeys.ownScript(name, pack));
    }

    /** The item that places a block. */
    static ItemSettings automatic(String block, String pack) {
        String name = block + BlockSettings.ITEM_SUFFIX;
        return new ItemSettings(
                block,
                null,
                "",
                ItemDefinition.IconType.BLOCK,
                block,
                block,
                name + ".model",
                STACK_SIZE,
                UNLIMITED_USES,
                null,
                CommonKeys.ownScript(name, pack));
    }
}
