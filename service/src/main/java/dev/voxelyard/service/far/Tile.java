package dev.voxelyard.service.far;

import dev.voxelyard.engine.space.ColumnKey;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * The samples of 8×8 columns. A set of its columns is a mask with a bit for each, x fastest. Any thread may mark columns
 * stale; all else belongs to the survey's executor.
 */
final class Tile {
    /** Cells from one sample to the next. */
    static final int STEP = 4;

    /** Samples along a side. */
    static final int SIDE = 32;

    static final int CELLS = STEP * SIDE;
    static final int COLUMNS = CELLS / 16;

    private static final int SAMPLE_BYTES = 6;

    final int x;
    final int z;

    /** Whether the generator and the store have been asked what lies here. */
    boolean probed;

    /** Each is an i16 height, then red, green, blue and the kind: the layout on the wire. */
    private final ByteBuffer samples =
            ByteBuffer.allocate(SIDE * SIDE * SAMPLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    private final AtomicLong stale = new AtomicLong();

    /** The columns that were ever stale: their samples come from real cells, or soon will. */
    private final AtomicLong explored = new AtomicLong();

    Tile(long key) {
        x = ColumnKey.x(key);
        z = ColumnKey.z(key);
    }

    /** The key of the tile that holds a column. It is packed like a column's. */
    static long keyOf(long column) {
        return ColumnKey.of(Math.floorDiv(ColumnKey.x(column), COLUMNS), Math.floorDiv(ColumnKey.z(column), COLUMNS));
    }

    static long maskOf(long column) {
        return 1L
                << (Math.floorMod(ColumnKey.z(column), COLUMNS) * COLUMNS
                        + Math.floorMod(ColumnKey.x(column), COLUMNS));
    }

    LongSet columns(long mask) {
        LongSet keys = new LongOpenHashSet();
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            keys.add(ColumnKey.of(x * COLUMNS + bit % COLUMNS, z * COLUMNS + bit / COLUMNS));
        }
        return keys;
    }

    void markStale(long mask) {
        explored.accumulateAndGet(mask, (old, more) -> old | more);
        stale.accumulateAndGet(mask, (old, more) -> old | more);
    }

    long takeStale() {
        return stale.getAndSet(0);
    }

    boolean isExplored(long column) {
        return (explored.get() & maskOf(column)) != 0;
    }

    /** Takes the world's coordinates of a cell that the sample stands for, as does {@link #get}. */
    void put(int cellX, int cellZ, Sample sample) {
        int at = offsetOf(cellX, cellZ);
        samples.putShort(at, (short) sample.y());
        samples.putInt(at + 2, Integer.reverseBytes((sample.color() << 8) | sample.kind().number));
    }

    Sample get(int cellX, int cellZ) {
        int at = offsetOf(cellX, cellZ);
        int packed = Integer.reverseBytes(samples.getInt(at + 2));
        return new Sample(Sample.Kind.of(packed & 255), samples.getShort(at), packed >>> 8);
    }

    /** The samples as raw DEFLATE. */
    byte[] deflated() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try (DeflaterOutputStream stream = new DeflaterOutputStream(bytes, deflater)) {
            byte[] plain = new byte[samples.capacity()];
            samples.get(0, plain);
            stream.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    private static int offsetOf(int cellX, int cellZ) {
        return SAMPLE_BYTES * (Math.floorMod(cellZ, CELLS) / STEP * SIDE + Math.floorMod(cellX, CELLS) / STEP);
    }
}
