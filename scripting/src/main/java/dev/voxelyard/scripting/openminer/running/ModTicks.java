package dev.voxelyard.scripting.openminer.running;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.openminer.ModBlock;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.BitSet;
import java.util.Objects;
import java.util.SplittableRandom;

/** Ticks the cells of active columns whose blocks have {@code on_tick}. It learns of edits from sealed change sets. */
final class ModTicks {
    private static final int MAX_CELLS = 500_000;
    private static final int BYTES_PER_CELL = 48;

    private final ModRuntime mods;
    private final ModCells cells;
    private final World world;
    private final BitSet ticking = new BitSet();
    /** Cells take turns from the front, so that a tick which runs out of budget starves none of them. */
    private final LongLinkedOpenHashSet queue = new LongLinkedOpenHashSet();

    private final LongSet active = new LongOpenHashSet();
    private final SplittableRandom random = new SplittableRandom();

    ModTicks(ModRuntime mods, ModCells cells) {
        this.mods = mods;
        this.cells = cells;
        this.world = mods.world();
        for (int number = 0; number < world.blocks().size(); number++) {
            ModBlock block = mods.block(number);
            ticking.set(number, block != null && block.tick() != null);
        }
    }

    void activate(Column column) {
        active.add(column.key());
        for (int sy = column.height().minSection(); sy <= column.height().maxSection(); sy++) {
            Section section = column.section(sy);
            if (section != null && section.mayHold(cell -> ticking.get(Cell.block(cell)))) {
                CellBox.ofSection(column.cx(), sy, column.cz())
                        .forEachCell((x, y, z) -> follow(x, y, z, section.get(Section.index(x, y, z))));
            }
        }
    }

    /** Its cells leave the queue at their next turn. */
    void deactivate(Column column) {
        active.remove(column.key());
    }

    void changed(ChangeSet changes) {
        for (SectionChange section : changes.sections()) {
            if (!ticking.isEmpty() && active.contains(section.columnKey())) {
                section.forEach((x, y, z, before, after) -> follow(x, y, z, after));
            }
        }
    }

    void tick() {
        for (int turns = queue.size(); turns > 0 && mods.guards().handlers().hasAllowance(); turns--) {
            Pos pos = Pos.unpack(queue.removeFirstLong());
            int number = Cell.block(world.get(pos));
            ModBlock block = mods.block(number);
            if (block != null && ticking.get(number) && active.contains(ColumnKey.ofCell(pos.x(), pos.z()))) {
                queue.add(pos.pack());
                if (random.nextDouble() < block.tickChance()) {
                    tick(pos, number, block);
                }
            }
        }
    }

    long heapBytes() {
        return (long) BYTES_PER_CELL * queue.size();
    }

    private void tick(Pos pos, int number, ModBlock block) {
        cells.catchUp(pos, block);
        int cell = world.get(pos);
        if (Cell.block(cell) == number
                && !mods.call("tick", Objects.requireNonNull(block.tick()), pos, cell, BlockEvents.NO_PLAYER)) {
            ticking.clear(number);
            mods.guards()
                    .log()
                    .write(
                            LogLine.Level.SWITCHED_OFF,
                            block.definition().name()
                                    + " no longer ticks, since its on_tick failed. It ticks again once the world's packs reload or the world reopens");
        }
    }

    private void follow(int x, int y, int z, int cell) {
        if (!ticking.get(Cell.block(cell))) {
            return;
        }
        if (queue.size() < MAX_CELLS) {
            queue.add(Pos.pack(x, y, z));
        } else {
            mods.guards()
                    .log()
                    .warnOnce("More than " + MAX_CELLS + " active blocks have on_tick; further ones do not tick");
        }
    }
}
