package dev.voxelyard.service.view;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.light.LightField;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.terrain.Climate;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.protocol.view.Frames;
import dev.voxelyard.protocol.view.SectionEncoder;
import dev.voxelyard.service.host.MemoryBudget;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a scene's viewers need: their cells, their light, and the encoded bytes of both, which are kept
 * until the section changes. All of it is charged to the memory budget. It belongs to the scene's executor.
 */
final class SceneColumns implements AutoCloseable {
    private final Height height;
    private final Generator generator;
    private final MemoryBudget budget;
    private final SectionEncoder encoder = new SectionEncoder();
    private final Long2ObjectMap<Encoded> present = new Long2ObjectOpenHashMap<>();

    /** How many viewers need each column, present or not. */
    private final Long2IntOpenHashMap needs = new Long2IntOpenHashMap();

    private final LightField field;
    private Changes changes = new Changes();

    SceneColumns(Height height, BlockTable blocks, Generator generator, MemoryBudget budget) {
        this.height = height;
        this.generator = generator;
        this.budget = budget;
        this.field = new LightField(height, blocks);
    }

    /** A column and the eight around it, which its light depends on. */
    static void forEachAround(long key, LongConsumer action) {
        for (int dz = -1; dz <= 1; dz++) {
            for (int dx = -1; dx <= 1; dx++) {
                action.accept(ColumnKey.of(ColumnKey.x(key) + dx, ColumnKey.z(key) + dz));
            }
        }
    }

    /** Replaces one viewer's needs, and drops the columns that nobody needs any more. */
    void changeNeeds(LongSet before, LongSet after) {
        after.forEach((long key) -> needs.addTo(key, 1));
        before.forEach((long key) -> {
            if (needs.addTo(key, -1) == 1) {
                needs.remove(key);
                drop(key);
            }
        });
    }

    boolean contains(long key) {
        return present.containsKey(key);
    }

    /** Whether a column's light is exact, so that it can be sent. */
    boolean isReady(long key) {
        for (int around = 0; around < 9; around++) {
            if (!contains(ColumnKey.of(ColumnKey.x(key) + around % 3 - 1, ColumnKey.z(key) + around / 3 - 1))) {
                return false;
            }
        }
        return true;
    }

    /** Takes a snapshot that is as new as the other columns, unless it is no longer needed. */
    void add(Column column) {
        long key = column.key();
        if (needs.containsKey(key) && !contains(key)) {
            present.put(key, new Encoded(height.sectionCount()));
            lightChanged(field.add(column));
            weigh(key);
        }
    }

    void apply(List<ChangeSet> changeSets) {
        List<SectionChange> ours = changeSets.stream()
                .flatMap(changeSet -> changeSet.sections().stream())
                .filter(change -> contains(change.columnKey()))
                .toList();
        LongSet touched = new LongOpenHashSet();
        for (SectionChange change : ours) {
            int section = change.sy() - height.minSection();
            present.get(change.columnKey()).cells[section] = null;
            changes.cellsChanged(change, section);
            touched.add(change.columnKey());
        }
        lightChanged(field.apply(ours));
        touched.forEach((long key) -> weigh(key));
    }

    void setBlocks(BlockTable blocks) {
        lightChanged(field.setBlocks(blocks));
    }

    /** All that changed since the last call. */
    Changes takeChanges() {
        Changes taken = changes;
        changes = new Changes();
        return taken;
    }

    byte[] columnFrame(long key) {
        List<byte[]> parts = new ArrayList<>();
        for (int section = 0; section < height.sectionCount(); section++) {
            parts.add(cells(key, section));
            parts.add(light(key, section));
        }
        Climate climate = generator.climate(16 * ColumnKey.x(key) + 8, 16 * ColumnKey.z(key) + 8);
        return Frames.column(key, climate, height.minSection(), parts);
    }

    /** Adds the update entries that replace the cells of some sections of a column, and the light of some. */
    void addEntries(List<byte[]> entries, long key, long cellSections, long lightSections) {
        for (int section = 0; section < height.sectionCount(); section++) {
            if ((cellSections & (1L << section)) != 0) {
                entries.add(Frames.newCells(key, height.minSection() + section, cells(key, section)));
            }
            if ((lightSections & (1L << section)) != 0) {
                entries.add(Frames.newLight(key, height.minSection() + section, light(key, section)));
            }
        }
    }

    @Override
    public void close() {
        present.values().forEach(column -> charge(column, -column.charged));
        present.clear();
        encoder.close();
    }

    private byte[] cells(long key, int section) {
        Encoded column = present.get(key);
        byte[] bytes = column.cells[section];
        if (bytes == null) {
            bytes = encoder.cells(field.column(key).section(height.minSection() + section));
            column.cells[section] = bytes;
            charge(column, Encoded.heapBytes(bytes));
        }
        return bytes;
    }

    private byte[] light(long key, int section) {
        Encoded column = present.get(key);
        byte[] bytes = column.light[section];
        if (bytes == null) {
            bytes = encoder.light(field.light(key, height.minSection() + section));
            column.light[section] = bytes;
            charge(column, Encoded.heapBytes(bytes));
        }
        return bytes;
    }

    private void drop(long key) {
        Encoded column = present.remove(key);
        if (column != null) {
            charge(column, -column.charged);
            lightChanged(field.remove(key));
        }
    }

    private void lightChanged(Long2LongMap sections) {
        sections.keySet().forEach((long key) -> {
            Encoded column = present.get(key);
            for (long rest = sections.get(key); rest != 0; rest &= rest - 1) {
                column.light[Long.numberOfTrailingZeros(rest)] = null;
            }
            changes.lightChanged(key, sections.get(key));
            weigh(key);
        });
    }

    /** Cells count in full, though most are shared with the live world: it may let go of them at any time. */
    private void weigh(long key) {
        Encoded column = present.get(key);
        charge(column, field.heapBytes(key) + column.heapBytes() - column.charged);
    }

    private void charge(Encoded column, long bytes) {
        column.charged += bytes;
        budget.charge(bytes);
    }

    /** A column's encoded sections; null for those that nobody has needed since they changed. */
    private static final class Encoded {
        final byte[] @Nullable [] cells;
        final byte[] @Nullable [] light;
        long charged;

        Encoded(int sections) {
            cells = new byte[sections][];
            light = new byte[sections][];
        }

        static long heapBytes(byte @Nullable [] part) {
            return part == null ? 0 : 20L + part.length;
        }

        long heapBytes() {
            long bytes = 64 + 8L * cells.length;
            for (int section = 0; section < cells.length; section++) {
                bytes += heapBytes(cells[section]) + heapBytes(light[section]);
            }
            return bytes;
        }
    }
}
