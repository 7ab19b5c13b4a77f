package dev.voxelyard.scripting.voxelcore.block;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.FieldChange;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.Behaviour;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.runtime.TickPhase;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Follows the cells in active columns whose blocks have {@code on_block_present}, {@code on_block_tick} or {@code
 * on_block_removed}. It learns of edits from sealed change sets, so every source counts alike, and an undone edit
 * never does.
 */
public final class PlacedBlocks implements Extension {
    static final int MAX_CELLS = 500_000;

    private static final int BYTES_PER_CELL = 48;

    private final ScriptContext context;
    private final World world;
    private final BlockScripts scripts;
    private final SortedMap<Integer, Population> byBlock = new TreeMap<>();
    private final LongSet active = new LongOpenHashSet();
    private final Deque<Removal> removals = new ArrayDeque<>();

    /** In all populations, and in {@link #removals}. */
    private int cells;

    public PlacedBlocks(ScriptContext context) {
        this.context = context;
        this.world = context.world();
        this.scripts = context.get(BlockScripts.class);
    }

    @Override
    public void columnActivated(Column column, boolean wasStored) {
        active.add(column.key());
        forEachFollowedCell(column, this::add);
    }

    @Override
    public void columnDeactivated(Column column) {
        active.remove(column.key());
        // An edit of the open change set may have taken a followed block away already.
        if (world.pendingBytes() > 0 && isAnyFollowed()) {
            forEachFollowedCell(world.grid().columnBefore(column.key()), this::remove);
        }
        forEachFollowedCell(column, this::remove);
        // This may have been the last active column, and then no tick follows.
        raiseRemovals();
    }

    @Override
    public void changed(ChangeSet changes) {
        if (!isAnyFollowed()) {
            return;
        }
        for (SectionChange section : changes.sections()) {
            if (active.contains(section.columnKey())) {
                section.forEach((x, y, z, before, after) -> {
                    if (Cell.block(before) != Cell.block(after)) {
                        replace(Cell.block(before), Cell.block(after), Pos.pack(x, y, z));
                    }
                });
            }
        }
        for (FieldChange field : changes.fields()) {
            // Only setting a block drops its fields, so this block was set anew over one of its own kind.
            if (field.after() == null && active.contains(field.columnKey()) && isKnown(field)) {
                replace(
                        Cell.block(field.cell()),
                        Cell.block(field.cell()),
                        field.pos().pack());
            }
        }
    }

    @Override
    public void tick(TickPhase phase, LongSet activeColumns) {
        if (phase == TickPhase.PLACED_BLOCKS && cells > 0) {
            raiseRemovals();
            byBlock.values().forEach(Population::tick);
            byBlock.values().forEach(Population::admit);
        }
    }

    @Override
    public long heapBytes() {
        return (long) BYTES_PER_CELL * cells;
    }

    private boolean isKnown(FieldChange field) {
        Population population = byBlock.get(Cell.block(field.cell()));
        return population != null && population.present.contains(field.pos().pack());
    }

    private boolean isAnyFollowed() {
        return scripts.anyHandles(BlockEvent.BLOCK_TICK)
                || scripts.anyHandles(BlockEvent.BLOCK_PRESENT)
                || scripts.anyHandles(BlockEvent.BLOCK_REMOVED);
    }

    private boolean isFollowed(int block) {
        return scripts.handles(block, BlockEvent.BLOCK_TICK)
                || scripts.handles(block, BlockEvent.BLOCK_PRESENT)
                || scripts.handles(block, BlockEvent.BLOCK_REMOVED);
    }

    private void forEachFollowedCell(Column column, CellAction action) {
        if (!isAnyFollowed()) {
            return;
        }
        for (int sy = column.height().minSection(); sy <= column.height().maxSection(); sy++) {
            Section section = column.section(sy);
            if (section != null && section.mayHold(cell -> isFollowed(Cell.block(cell)))) {
                CellBox.ofSection(column.cx(), sy, column.cz()).forEachCell((x, y, z) -> {
                    int block = Cell.block(section.get(Section.index(x, y, z)));
                    if (isFollowed(block)) {
                        action.accept(block, Pos.pack(x, y, z));
                    }
                });
            }
        }
    }

    private void replace(int before, int after, long pos) {
        if (isFollowed(before)) {
            remove(before, pos);
        }
        if (isFollowed(after)) {
            add(after, pos);
        }
    }

    private void add(int block, long pos) {
        if (cells >= MAX_CELLS) {
            context.log()
                    .warnOnce("More than " + MAX_CELLS + " active blocks have on_block_tick, on_block_present or"
                            + " on_block_removed; further ones get none of these events");
            return;
        }
        Population population = byBlock.computeIfAbsent(block, Population::new);
        LongSet first = scripts.handles(block, BlockEvent.BLOCK_PRESENT) ? population.arriving : population.present;
        if (!population.present.contains(pos) && first.add(pos)) {
            cells++;
        }
    }

    private void remove(int block, long pos) {
        Population population = byBlock.get(block);
        if (population != null && (population.present.remove(pos) || population.arriving.remove(pos))) {
            if (scripts.handles(block, BlockEvent.BLOCK_REMOVED)) {
                removals.add(new Removal(block, Pos.unpack(pos)));
            } else {
                cells--;
            }
        }
    }

    private void raiseRemovals() {
        while (!removals.isEmpty() && context.handlers().hasAllowance()) {
            Removal removal = removals.remove();
            cells--;
            scripts.emit(removal.block, BlockEvent.BLOCK_REMOVED, removal.pos.x(), removal.pos.y(), removal.pos.z());
        }
    }

    private interface CellAction {
        void accept(int block, long pos);
    }

    private record Removal(int block, Pos pos) {}

    /** The cells of one block type. They take turns, so that a longer interval spreads the work over its ticks. */
    private final class Population {
        final LongLinkedOpenHashSet arriving = new LongLinkedOpenHashSet();
        final LongLinkedOpenHashSet present = new LongLinkedOpenHashSet();
        private final int block;
        private final int interval;

        /** Turns that are due, times the interval. */
        private long owed;

        Population(int block) {
            this.block = block;
            this.interval = scripts.tickInterval(block);
        }

        void tick() {
            if (!scripts.handles(block, BlockEvent.BLOCK_TICK)) {
                return;
            }
            owed += present.size();
            long turns = Math.min(owed / interval, present.size());
            owed %= interval;
            double rate = (double) Behaviour.TICKS_PER_SECOND / interval;
            for (; turns > 0 && context.handlers().hasAllowance(); turns--) {
                long packed = present.firstLong();
                present.addAndMoveToLast(packed);
                Pos pos = Pos.unpack(packed);
                if (isStillThere(pos)) {
                    scripts.emit(block, BlockEvent.BLOCK_TICK, pos.x(), pos.y(), pos.z(), rate);
                }
            }
        }

        /** The latest first, as in VoxelCore. */
        void admit() {
            int turns = (arriving.size() + interval - 1) / interval;
            for (; turns > 0 && context.handlers().hasAllowance(); turns--) {
                Pos pos = Pos.unpack(arriving.removeLastLong());
                present.add(pos.pack());
                if (isStillThere(pos)) {
                    scripts.emit(block, BlockEvent.BLOCK_PRESENT, pos.x(), pos.y(), pos.z());
                }
            }
        }

        /** An earlier handler of the same tick may have replaced it. */
        private boolean isStillThere(Pos pos) {
            return Cell.block(world.get(pos)) == block;
        }
    }
}
