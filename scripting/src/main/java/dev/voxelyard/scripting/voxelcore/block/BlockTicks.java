package dev.voxelyard.scripting.voxelcore.block;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.world.Behaviour;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.runtime.TickPhase;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.SplittableRandom;

/** Random ticks, and the ticks of whole block types. */
public final class BlockTicks implements Extension {
    private final World world;
    private final BlockScripts scripts;
    private final int blockCount;
    private final SplittableRandom random = new SplittableRandom();
    private long ticks;

    public BlockTicks(ScriptContext context) {
        this.world = context.world();
        this.scripts = context.get(BlockScripts.class);
        this.blockCount = world.blocks().size();
    }

    @Override
    public void tick(TickPhase phase, LongSet activeColumns) {
        if (phase == TickPhase.RANDOM_BLOCKS && scripts.anyHandles(BlockEvent.RANDOM_UPDATE)) {
            activeColumns.forEach(this::tickAtRandom);
        } else if (phase == TickPhase.BLOCK_TYPES && scripts.anyHandles(BlockEvent.BLOCKS_TICK)) {
            tickTypes();
        }
    }

    /** One cell of each section, which is VoxelCore's rate of four in 64 layers. */
    private void tickAtRandom(long column) {
        Height height = world.grid().height();
        for (int sy = height.minSection(); sy <= height.maxSection(); sy++) {
            int bits = random.nextInt();
            int x = (ColumnKey.x(column) << 4) + (bits & 15);
            int y = (sy << 4) + ((bits >> 4) & 15);
            int z = (ColumnKey.z(column) << 4) + ((bits >> 8) & 15);
            int block = Cell.block(world.get(x, y, z));
            if (scripts.handles(block, BlockEvent.RANDOM_UPDATE)) {
                scripts.emit(block, BlockEvent.RANDOM_UPDATE, x, y, z);
            }
        }
    }

    private void tickTypes() {
        ticks++;
        for (int block = 0; block < blockCount; block++) {
            if (scripts.handles(block, BlockEvent.BLOCKS_TICK) && ticks % scripts.tickInterval(block) == 0) {
                scripts.emit(block, BlockEvent.BLOCKS_TICK, Behaviour.TICKS_PER_SECOND / scripts.tickInterval(block));
            }
        }
    }
}
