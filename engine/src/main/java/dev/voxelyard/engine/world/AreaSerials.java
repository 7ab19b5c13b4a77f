package dev.voxelyard.engine.world;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The serial numbers of the constructed blocks that fills and copies wrote. Those store nothing in their cells, so a
 * record holds the numbers of a whole section: a version byte, then runs of a 16-bit length and a 64-bit serial.
 */
public final class AreaSerials {
    private static final String KIND = "instance-serials";
    private static final byte VERSION = 1;
    private static final int RUN_BYTES = Short.BYTES + Long.BYTES;

    private AreaSerials() {}

    /** The serial of an instance that has none among its fields. */
    public static long at(World world, Pos pos) {
        return read(world, key(pos.x(), pos.y(), pos.z()))[Section.index(pos.x(), pos.y(), pos.z())];
    }

    /** A copy of the records of a column's sections. */
    public static Map<RecordKey, Blob> of(World world, Column column) {
        Map<RecordKey, Blob> found = new HashMap<>();
        for (int sy = column.height().minSection(); sy <= column.height().maxSection(); sy++) {
            found.computeIfAbsent(key(column.cx() << 4, sy << 4, column.cz() << 4), world.records()::get);
        }
        return found;
    }

    /** Whether a record is one of these. They belong to their cells, so the past and a rollback take them along. */
    public static boolean isKey(RecordKey key) {
        return key.kind().equals(KIND);
    }

    /** Gives some cells of a section, by their indices, the serials that its record once had for them. */
    public static void restore(World world, RecordKey key, @Nullable Blob former, BitSet cells) {
        long[] serials = read(world, key);
        long[] earlier = read(former);
        cells.stream().forEach(index -> serials[index] = earlier[index]);
        write(world, key, serials);
    }

    /** Gives a serial to those cells of a box within one section whose section index passes a test. */
    static void give(World world, CellBox part, IntPredicate written, long serial) {
        RecordKey key = key(part.minX(), part.minY(), part.minZ());
        long[] serials = read(world, key);
        part.forEachCell((x, y, z) -> {
            if (written.test(Section.index(x, y, z))) {
                serials[Section.index(x, y, z)] = serial;
            }
        });
        write(world, key, serials);
    }

    private static void write(World world, RecordKey key, long[] serials) {
        ByteBuffer runs = ByteBuffer.allocate(1 + RUN_BYTES * Section.CELLS).put(VERSION);
        int start = 0;
        for (int end = 1; end <= Section.CELLS; end++) {
            if (end == Section.CELLS || serials[end] != serials[start]) {
                runs.putShort((short) (end - start)).putLong(serials[start]);
                start = end;
            }
        }
        world.records().put(key, new Blob(Arrays.copyOf(runs.array(), runs.position())));
    }

    private static long[] read(World world, RecordKey key) {
        return read(world.records().get(key));
    }

    private static long[] read(@Nullable Blob record) {
        long[] serials = new long[Section.CELLS];
        if (record != null) {
            ByteBuffer runs = ByteBuffer.wrap(record.toBytes()).position(1);
            for (int start = 0; runs.hasRemaining(); ) {
                int end = start + runs.getShort();
                Arrays.fill(serials, start, end, runs.getLong());
                start = end;
            }
        }
        return serials;
    }

    /** The record of the section that holds a cell. */
    public static RecordKey key(int x, int y, int z) {
        return new RecordKey(KIND, (x >> 4) + "," + (y >> 4) + "," + (z >> 4));
    }
}
