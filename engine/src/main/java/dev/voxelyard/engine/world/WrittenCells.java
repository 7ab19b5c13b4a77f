package dev.voxelyard.engine.world;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;

/** The cells that a batch wrote, as a bit set for each section. */
final class WrittenCells {
    private final Long2ObjectMap<BitSet> sections = new Long2ObjectOpenHashMap<>();

    void add(int x, int y, int z) {
        bits(x, y, z).set(Section.index(x, y, z));
    }

    /** Adds a box that lies within one section. */
    void add(CellBox part) {
        BitSet bits = bits(part.minX(), part.minY(), part.minZ());
        if (part.volume() == Section.CELLS) {
            bits.set(0, Section.CELLS);
            return;
        }
        for (int y = part.minY(); y <= part.maxY(); y++) {
            for (int z = part.minZ(); z <= part.maxZ(); z++) {
                bits.set(Section.index(part.minX(), y, z), Section.index(part.maxX(), y, z) + 1);
            }
        }
    }

    /** Updates each cell that shares a face with a written one, once, a section at a time and from the bottom up. */
    void updateNeighbours(World world) {
        LongSet near = new LongOpenHashSet(sections.keySet());
        sections.keySet().forEach((long key) -> {
            for (Direction side : Direction.ALL) {
                near.add(Pos.unpack(key).plus(side.x, side.y, side.z).pack());
            }
        });
        long[] order = near.toLongArray();
        Arrays.sort(order);
        for (long key : order) {
            Pos at = Pos.unpack(key);
            Column column = world.grid().column(ColumnKey.of(at.x(), at.z()));
            Height height = world.grid().height();
            if (column == null || at.y() < height.minSection() || at.y() > height.maxSection()) {
                continue;
            }
            Section section = column.section(at.y());
            if (section != null && section.mayHold(world::reacts)) {
                CellBox.ofSection(at.x(), at.y(), at.z()).forEachCell((x, y, z) -> {
                    if (world.reacts(world.get(x, y, z)) && touchesWritten(x, y, z)) {
                        world.updates().update(x, y, z);
                    } else if (world.joins(world.get(x, y, z)) && isWritten(x, y, z)) {
                        Joins.settle(world, x, y, z);
                    }
                });
            }
        }
    }

    private boolean touchesWritten(int x, int y, int z) {
        for (Direction side : Direction.ALL) {
            if (isWritten(x + side.x, y + side.y, z + side.z)) {
                return true;
            }
        }
        return false;
    }

    private boolean isWritten(int x, int y, int z) {
        BitSet bits = sections.get(key(x, y, z));
        return bits != null && bits.get(Section.index(x, y, z));
    }

    private BitSet bits(int x, int y, int z) {
        return sections.computeIfAbsent(key(x, y, z), key -> new BitSet(Section.CELLS));
    }

    private static long key(int x, int y, int z) {
        return Pos.pack(x >> 4, y >> 4, z >> 4);
    }
}
