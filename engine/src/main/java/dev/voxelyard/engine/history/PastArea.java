package dev.voxelyard.engine.history;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.PartChange;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.world.AreaSerials;
import dev.voxelyard.engine.world.World;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A copy of some columns that is wound back through their change sets. It belongs to one thread at a time. */
public final class PastArea {
    private final Long2ObjectMap<Column> columns = new Long2ObjectOpenHashMap<>();
    private final Map<RecordKey, Blob> serials = new HashMap<>();
    private final Height height;
    private final BlockTable blocks;

    /** Copies loaded columns with their fields and inventories. Call it on the world's writer. */
    public PastArea(World world, LongSet keys) {
        height = world.grid().height();
        blocks = world.blocks();
        keys.forEach((long key) -> {
            Column live = Objects.requireNonNull(world.grid().column(key));
            Column copy = live.snapshot();
            copy.fields().putAll(live.fields());
            copy.inventories().putAll(live.inventories());
            columns.put(key, copy);
            serials.putAll(AreaSerials.of(world, live));
        });
    }

    /** Takes a change set back. A cell is right once it has seen all that touched it, newest first. */
    public void stepBack(ChangeSet changes) {
        for (SectionChange section : changes.sections()) {
            Column column = columns.get(section.columnKey());
            if (column == null || column.section(section.sy()) == null) {
                continue;
            }
            if (section instanceof SectionChange.Whole whole) {
                column.put(section.sy(), whole.before());
            } else {
                section.forEach((x, y, z, before, after) -> column.set(x, y, z, before));
            }
        }
        changes.fields().forEach(change -> put(change, Column::fields, change.before()));
        changes.inventories().forEach(change -> put(change, Column::inventories, change.before()));
        changes.records().stream()
                .filter(change -> AreaSerials.isKey(change.key()))
                .forEach(change -> serials.compute(change.key(), (key, later) -> change.before()));
    }

    public List<Column> columns() {
        return List.copyOf(columns.values());
    }

    /** A world of these columns alone, with no scripts, for reading. */
    public World toWorld() {
        World world = new World(height, blocks);
        columns.values().forEach(world.grid()::add);
        serials.forEach(world.records()::restore);
        return world;
    }

    private <T> void put(PartChange change, Function<Column, Long2ObjectMap<T>> parts, @Nullable T value) {
        Column column = columns.get(change.columnKey());
        if (column != null) {
            parts.apply(column).compute(change.pos().pack(), (pos, later) -> value);
        }
    }
}
