package dev.voxelyard.engine.terrain;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;

/** A generator's output, read by block name and generated as it is read. */
final class Region {
    static final String AIR = "core:air";

    final Generator generator;
    private final Height height;
    private final BlockTable table;
    private final Map<Long, Column> columns = new HashMap<>();

    Region(String name, long seed, Height height) {
        this(
                name,
                seed,
                height,
                new BlockTable(Catalog.of(Generators.requiredBlocks(name).stream()
                        .map(block -> BlockDefinition.builder(block).build())
                        .toArray(BlockDefinition[]::new))));
    }

    Region(String name, long seed, Height height, BlockTable table) {
        this.generator = Generators.create(name, seed, height, table);
        this.height = height;
        this.table = table;
    }

    Column column(int cx, int cz) {
        return columns.computeIfAbsent(ColumnKey.of(cx, cz), key -> generator.generate(cx, cz));
    }

    int cell(Pos pos) {
        return column(pos.x() >> 4, pos.z() >> 4).get(pos.x(), pos.y(), pos.z());
    }

    String block(Pos pos) {
        return table.of(cell(pos)).name();
    }

    /** Visits all but air, from the origin out to a distance along x and z. */
    void forEachBlock(int distance, BiConsumer<Pos, String> visitor) {
        for (int x = -distance; x < distance; x++) {
            for (int z = -distance; z < distance; z++) {
                Column column = column(x >> 4, z >> 4);
                for (int y = height.minSection() * 16; y < height.maxSection() * 16 + 16; y++) {
                    int cell = column.get(x, y, z);
                    if (cell != Cell.AIR) {
                        visitor.accept(new Pos(x, y, z), table.of(cell).name());
                    }
                }
            }
        }
    }

    /** A checksum of the names and states of a column's cells, which does not depend on the block numbers. */
    long checksum(Column column) {
        ByteBuffer bytes = ByteBuffer.allocate(height.sectionCount() * Section.CELLS * 6);
        for (int y = height.minY(); y <= height.maxY(); y++) {
            for (int i = 0; i < 256; i++) {
                int cell = column.get(i & 15, y, i >> 4);
                bytes.putInt(table.of(cell).name().hashCode()).putShort((short) Cell.state(cell));
            }
        }
        CRC32 crc = new CRC32();
        crc.update(bytes.flip());
        return crc.getValue();
    }
}
