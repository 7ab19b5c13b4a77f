package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.block.Appearance;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Construction;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.NearestNames;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.worlds.UnknownName;
import java.util.List;

/** Turns the block names and states in requests into cells, with errors that name the mend. */
public final class BlockNames {
    private BlockNames() {}

    /** The number of a block that the world holds or once held, to look for. */
    public static int known(BlockTable blocks, String name) {
        return Cell.block(named(blocks, name));
    }

    private static int named(BlockTable blocks, String name) {
        int cell = blocks.cellOf(name);
        if (cell == Cell.NONE) {
            List<String> defined = blocks.catalog().blocks().stream()
                    .map(BlockDefinition::name)
                    .toList();
            throw new ApiException(
                    ErrorCode.UNKNOWN_BLOCK,
                    "This world has no block " + Text.quote(name) + "." + NearestNames.hint(name, defined),
                    new UnknownName(name));
        }
        return cell;
    }

    /** The number of a block that one of the world's packs defines, to write. */
    public static int defined(BlockTable blocks, String name) {
        int number = known(blocks, name);
        if (blocks.isPlaceholder(number)) {
            throw new ApiException(
                    ErrorCode.UNKNOWN_BLOCK,
                    "None of this world's packs defines " + Text.quote(name)
                            + " any more, so it cannot be written. Add its pack to the world again.");
        }
        return number;
    }

    /** The cell that a request asks for. */
    static int cell(BlockTable blocks, BlockSpec spec) {
        int number = defined(blocks, spec.block());
        BlockDefinition block = blocks.get(number);
        String misfit = Construction.misfit(block);
        if (misfit != null) {
            throw new ApiException(ErrorCode.NOT_POSSIBLE, misfit + ".");
        }
        Integer state = spec.state();
        Integer rotation = spec.rotation();
        Integer userBits = spec.userBits();
        Integer variant = spec.variant();
        int cell = state == null ? named(blocks, spec.block()) : Cell.of(number, below(0x10000, "state", state, ""));
        if (rotation != null) {
            RotationProfile profile = block.shape().rotation();
            String why = " for " + block.name() + ", whose rotation profile is " + profile.name();
            cell = Cell.withRotation(cell, below(profile.count(), "rotation", rotation, why));
        }
        if (userBits != null) {
            cell = Cell.withUserBits(cell, below(0x100, "userBits", userBits, ""));
        }
        if (variant != null) {
            int count = Math.min(
                    1 << block.appearance().variantBits(),
                    Math.max(Appearance.MAX_VARIANTS, block.appearance().looks().size()));
            cell = block.appearance().withVariant(cell, below(count, "variant", variant, " for " + block.name()));
        }
        return cell;
    }

    /** As {@link #cell}, for an edit that writes each cell of an area. */
    static int singleCell(BlockTable blocks, BlockSpec spec) {
        int cell = cell(blocks, spec);
        if (blocks.of(cell).shape().extended()) {
            throw new ApiException(
                    ErrorCode.NOT_POSSIBLE,
                    spec.block()
                            + " is larger than one cell, so it cannot fill or replace. Write each with a 'set' edit.");
        }
        return cell;
    }

    private static int below(int count, String member, int value, String why) {
        if (value < 0 || value >= count) {
            String range = count == 1 ? "0" : "from 0 to " + (count - 1);
            throw new ApiException(
                    ErrorCode.INVALID_VALUE, "'" + member + "' is " + value + ", but must be " + range + why + ".");
        }
        return value;
    }
}
