package dev.voxelyard.service.blocks;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.construction.Instances;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.construction.InstanceView;
import dev.voxelyard.service.inventories.SlotView;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that the API shows of one cell. */
record BlockView(
        Pos pos,
        String block,
        int state,
        int rotation,
        int userBits,
        int variant,

        @Schema(description = "The origin of the extended block that the cell belongs to; else the cell")
        Pos origin,

        @Schema(description = "Null before their first write") @Nullable
        Map<String, Object> fields,

        @Schema(description = "Null for a block without one") @Nullable
        List<SlotView> inventory,

        @Schema(description = "Only for a constructed block") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        InstanceView instance,

        @Schema(description = "True if none of the world's packs defines the block any more")
        boolean placeholder,

        long revision) {

    /** Reads a cell on the writer. Its revision is known only once the operation has run; see {@link #at}. */
    static BlockView read(World world, Pos pos) {
        world.grid().intactSection(pos.x(), pos.y(), pos.z());
        int cell = world.get(pos);
        int originCell = world.originCell(pos.x(), pos.y(), pos.z());
        BlockDefinition block = world.blocks().of(cell);
        return new BlockView(
                pos,
                block.name(),
                Cell.state(cell),
                block.shape().rotation().count() > 8 ? Cell.rotation(cell) : Cell.rotation(cell) & 7,
                Cell.userBits(originCell),
                block.appearance().variantOf(originCell),
                world.origin(pos),
                FieldJson.toJson(world.fields(pos.x(), pos.y(), pos.z())),
                SlotView.ofBlock(world, pos),
                InstanceView.ofNullable(Instances.at(world, pos)),
                world.blocks().isPlaceholder(Cell.block(cell)),
                0);
    }

    BlockView at(long seenRevision) {
        return new BlockView(
                pos,
                block,
                state,
                rotation,
                userBits,
                variant,
                origin,
                fields,
                inventory,
                instance,
                placeholder,
                seenRevision);
    }
}
