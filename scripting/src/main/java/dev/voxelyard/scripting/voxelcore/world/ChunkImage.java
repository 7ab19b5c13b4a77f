package dev.voxelyard.scripting.voxelcore.world;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.scripting.lua.LuaError;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Layers 0 to 255 of a column, in the form of VoxelCore's chunk data. All is little-endian.
 *
 * <pre>
 * u8 flags (1: cells, 2: fields), u8 zero
 * cells:  i32 size, then gzip of runs: all block numbers, then all states, in the order y, z, x
 * fields: i32 size, u16 count, then for each cell: u16 index, u8 size, its bytes
 * run:    u8 head (bit 7: a further length byte, worth 64; bit 6: a two-byte value; the rest: length - 1), the value
 * </pre>
 */
final class ChunkImage {
    static final int LAYERS = 256;
    static final int CELLS = 256 * LAYERS;

    private static final int HAS_CELLS = 1;
    private static final int HAS_FIELDS = 2;
    private static final int LONGEST_RUN = 1 << 14;
    private static final int MAX_RUN_BYTES = 2 * CELLS * 4;

    /** Null if the data has none. */
    int @Nullable [] cells;

    /** By the cell's index; null if the data has none. */
    @Nullable
    SortedMap<Integer, byte[]> fields;

    static byte[] encode(int[] cells, SortedMap<Integer, byte[]> fields) {
        byte[] packed = gzip(runs(cells));
        int fieldBytes =
                2 + fields.values().stream().mapToInt(bytes -> 3 + bytes.length).sum();
        ByteBuffer out = ByteBuffer.allocate(10 + packed.length + fieldBytes).order(ByteOrder.LITTLE_ENDIAN);
        out.put((byte) (HAS_CELLS | HAS_FIELDS))
                .put((byte) 0)
                .putInt(packed.length)
                .put(packed);
        out.putInt(fieldBytes).putShort((short) fields.size());
        fields.forEach((index, bytes) ->
                out.putShort(index.shortValue()).put((byte) bytes.length).put(bytes));
        return out.array();
    }

    /** Reads chunk data, or raises a Lua error. */
    static ChunkImage decode(byte[] data) {
        ChunkImage image = new ChunkImage();
        ByteBuffer in = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        try {
            int flags = in.getShort();
            if ((flags & HAS_CELLS) != 0) {
                try (InputStream runs = new GZIPInputStream(new ByteArrayInputStream(take(in, in.getInt())))) {
                    image.cells = cells(
                            ByteBuffer.wrap(runs.readNBytes(MAX_RUN_BYTES)).order(ByteOrder.LITTLE_ENDIAN));
                }
            }
            if ((flags & HAS_FIELDS) != 0) {
                image.fields = fields(ByteBuffer.wrap(take(in, in.getInt())).order(ByteOrder.LITTLE_ENDIAN));
            }
        } catch (IOException | BufferUnderflowException damaged) {
            throw new LuaError("the chunk data is damaged or cut short");
        }
        return image;
    }

    private static byte[] runs(int[] cells) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int start = 0;
        while (start < 2 * CELLS) {
            int value = word(cells, start);
            int more = 0;
            while (more + 1 < LONGEST_RUN && start + more + 1 < 2 * CELLS && word(cells, start + more + 1) == value) {
                more++;
            }
            out.write((more >= 64 ? 0x80 : 0) | (value > 255 ? 0x40 : 0) | (more & 63));
            if (more >= 64) {
                out.write(more >> 6);
            }
            out.write(value);
            if (value > 255) {
                out.write(value >> 8);
            }
            start += more + 1;
        }
        return out.toByteArray();
    }

    private static int word(int[] cells, int index) {
        return index < CELLS ? Cell.block(cells[index]) : Cell.state(cells[index - CELLS]);
    }

    private static int[] cells(ByteBuffer runs) {
        int[] cells = new int[CELLS];
        int index = 0;
        while (index < 2 * CELLS) {
            int head = runs.get();
            int count = 1 + (head & 63) + ((head & 0x80) == 0 ? 0 : Byte.toUnsignedInt(runs.get()) << 6);
            int value = (head & 0x40) == 0 ? Byte.toUnsignedInt(runs.get()) : Short.toUnsignedInt(runs.getShort());
            for (int end = Math.min(index + count, 2 * CELLS); index < end; index++) {
                cells[index % CELLS] |= index < CELLS ? Cell.of(value, 0) : value;
            }
        }
        return cells;
    }

    private static SortedMap<Integer, byte[]> fields(ByteBuffer in) {
        SortedMap<Integer, byte[]> fields = new TreeMap<>();
        // The count has too few bits for a chunk with fields in every cell, so the size is what counts.
        in.getShort();
        while (in.hasRemaining()) {
            fields.put(Short.toUnsignedInt(in.getShort()), take(in, Byte.toUnsignedInt(in.get())));
        }
        return fields;
    }

    private static byte[] take(ByteBuffer in, int count) {
        if (count < 0 || count > in.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[count];
        in.get(bytes);
        return bytes;
    }

    private static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
