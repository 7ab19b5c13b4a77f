package dev.voxelyard.service.saves;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One layer of 32×32 chunks. Its calls throw a runtime exception for bytes that make no sense.
 *
 * <pre>
 * ".VOXREG\0", a version byte, a byte for the compression
 * chunks       version 3: size, unpacked size, bytes; version 2: size, bytes
 * 1024 offsets by z * 32 + x; 0 for no chunk
 * </pre>
 *
 * Sizes and offsets have 32 bits: little-endian in version 3, big-endian in version 2.
 */
final class Region {
    static final int SIDE = 32;
    static final int CHUNKS = SIDE * SIDE;
    static final int CHUNK_CELLS = 65_536;

    private static final byte[] MAGIC = ".VOXREG\0".getBytes(StandardCharsets.US_ASCII);
    private static final int HEADER_BYTES = 10;

    private final ByteBuffer bytes;
    private final int version;
    private final int table;

    Region(byte[] file) {
        table = file.length - Integer.BYTES * CHUNKS;
        if (table < HEADER_BYTES || !Arrays.equals(file, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw new IllegalArgumentException("it is not a whole region file");
        }
        version = file[MAGIC.length];
        if (version != 2 && version != 3) {
            throw new IllegalArgumentException("it is of region version " + version + ", and only 2 and 3 can be read");
        }
        bytes = ByteBuffer.wrap(file).order(version == 2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    /** A chunk's bytes, which are little-endian in either version; null if it has none. */
    @Nullable
    ByteBuffer chunk(int index) {
        int offset = bytes.getInt(table + Integer.BYTES * index);
        if (offset == 0) {
            return null;
        }
        int start = offset + (version == 2 ? Integer.BYTES : 2 * Integer.BYTES);
        int size = offset < HEADER_BYTES || offset > table ? -1 : bytes.getInt(offset);
        if (size < 0 || size > table - start) {
            throw new IllegalArgumentException("chunk " + index + " lies outside the file");
        }
        return bytes.slice(start, size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A chunk of the voxel layer as cells, in the order {@code y << 8 | z << 4 | x}, with the save's block numbers. */
    int[] cells(ByteBuffer chunk) {
        // Version 3 has two planes of 16 bits, and version 2 four of 8. Either way the highest bits of a cell come
        // first.
        int bits = version == 2 ? Byte.SIZE : Short.SIZE;
        int total = CHUNK_CELLS * Integer.SIZE / bits;
        int[] cells = new int[CHUNK_CELLS];
        int at = 0;
        while (chunk.hasRemaining()) {
            int head = chunk.get() & 0xFF;
            int lengthBits = version == 2 ? 7 : 6;
            int length = 1 + (head & ((1 << lengthBits) - 1)) + (head < 0x80 ? 0 : (chunk.get() & 0xFF) << lengthBits);
            int value = version == 3 && (head & 0x40) != 0 ? chunk.getShort() & 0xFFFF : chunk.get() & 0xFF;
            if (length > total - at) {
                throw new IllegalArgumentException("a chunk holds too many voxels");
            }
            for (int end = at + length; at < end; at++) {
                cells[at % CHUNK_CELLS] = (cells[at % CHUNK_CELLS] << bits) | value;
            }
        }
        if (at < total) {
            throw new IllegalArgumentException("a chunk holds too few voxels");
        }
        return cells;
    }
}
