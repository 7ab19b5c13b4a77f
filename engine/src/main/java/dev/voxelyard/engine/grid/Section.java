package dev.voxelyard.engine.grid;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.CellBox;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * 16×16×16 cells, indexed {@code y << 8 | z << 4 | x}, in one of three forms:
 *
 * <ul>
 *   <li>one value: a palette of one entry, and no indices;
 *   <li>a palette of up to 256 cells, and an index of 1, 2, 4 or 8 bits for each position, packed into longs;
 *   <li>direct: an int for each position.
 * </ul>
 *
 * <p>A palette may hold entries that no position uses any more; they are dropped when it is full.
 *
 * <p>A section belongs to one thread until it is {@link #freeze frozen}. From then on it never changes, so snapshots,
 * change sets and columns on any thread can share it. Whoever wants to write takes a {@link #copy}.
 */
public final class Section {
    public static final int CELLS = 4096;

    private static final int DIRECT = 32;
    private static final int MAX_PALETTE = 256;

    /** The one-value form reads its index from here, with zero bits, so that {@link #get} needs no extra branch. */
    private static final long[] NO_INDICES = new long[1];

    public static final Section AIR = of(Cell.AIR).freeze();

    private int bits;
    private int[] values;
    private int paletteSize;
    private long[] indices = NO_INDICES;
    private boolean frozen;

    private Section(int[] values, int paletteSize) {
        this.values = values;
        this.paletteSize = paletteSize;
    }

    /** A section full of one cell. */
    public static Section of(int cell) {
        return new Section(new int[] {cell}, 1);
    }

    /** The smallest form of the first {@link #CELLS} entries of an array. */
    public static Section of(int[] cells) {
        Section section = of(cells[0]);
        section.pack(cells, false);
        return section;
    }

    /** The index of a cell, from its world or local coordinates. */
    public static int index(int x, int y, int z) {
        return ((y & 15) << 8) | ((z & 15) << 4) | (x & 15);
    }

    public int get(int index) {
        if (bits == DIRECT) {
            return values[index];
        }
        int bit = index * bits;
        return values[(int) (indices[bit >>> 6] >>> bit) & ((1 << bits) - 1)];
    }

    public void set(int index, int cell) {
        int slot = slotFor(cell);
        if (bits == DIRECT) {
            values[index] = cell;
        } else if (bits > 0) {
            putIndex(index, slot);
        }
    }

    /** Fills a box that lies within one section, given in world or local coordinates. */
    public void fill(CellBox part, int cell) {
        int slot = slotFor(cell);
        if (bits == 0) {
            return;
        }
        int width = part.maxX() - part.minX() + 1;
        for (int y = part.minY(); y <= part.maxY(); y++) {
            for (int z = part.minZ(); z <= part.maxZ(); z++) {
                int start = index(part.minX(), y, z);
                if (bits == DIRECT) {
                    Arrays.fill(values, start, start + width, cell);
                } else {
                    for (int i = start; i < start + width; i++) {
                        putIndex(i, slot);
                    }
                }
            }
        }
    }

    /** Writes all cells into the first {@link #CELLS} entries of an array. */
    public void unpack(int[] cells) {
        if (bits == 0) {
            Arrays.fill(cells, 0, CELLS, values[0]);
        } else if (bits == DIRECT) {
            System.arraycopy(values, 0, cells, 0, CELLS);
        } else {
            int mask = (1 << bits) - 1;
            int at = 0;
            for (long word : indices) {
                for (int shift = 0; shift < 64; shift += bits) {
                    cells[at++] = values[(int) (word >>> shift) & mask];
                }
            }
        }
    }

    /**
     * Writes the 16 cells along x from {@code index} into an array.
     *
     * @return true only if they are all the same
     */
    public boolean unpackRow(int index, int[] cells, int at) {
        if (bits == DIRECT) {
            System.arraycopy(values, index, cells, at, 16);
            return false;
        }
        // Half a row always lies within one long.
        int width = bits;
        int mask = (1 << width) - 1;
        long halfMask = width == 8 ? -1 : (1L << (8 * width)) - 1;
        long low = (indices[(index * width) >>> 6] >>> (index * width)) & halfMask;
        long high = (indices[((index + 8) * width) >>> 6] >>> ((index + 8) * width)) & halfMask;
        if (low == high && low >>> width == (low & (halfMask >>> width))) {
            Arrays.fill(cells, at, at + 16, values[(int) low & mask]);
            return true;
        }
        for (int x = 0; x < 8; x++, low >>>= width, high >>>= width) {
            cells[at + x] = values[(int) low & mask];
            cells[at + x + 8] = values[(int) high & mask];
        }
        return false;
    }

    /** A frozen section with each cell replaced. It costs a call for each palette entry, not for each position. */
    public Section map(IntUnaryOperator replacement) {
        int[] replaced = new int[values.length];
        for (int slot = 0; slot < paletteSize; slot++) {
            replaced[slot] = replacement.applyAsInt(values[slot]);
        }
        Section mapped = new Section(replaced, paletteSize);
        mapped.bits = bits;
        mapped.indices = frozen ? indices : indices.clone();
        return mapped.freeze();
    }

    /** True if the section is in the one-value form. Other forms may happen to hold one value too. */
    public boolean isUniform() {
        return bits == 0;
    }

    /** False only if no cell passes the test. It looks at the palette, not at each position. */
    public boolean mayHold(IntPredicate test) {
        for (int i = 0; i < paletteSize; i++) {
            if (test.test(values[i])) {
                return true;
            }
        }
        return false;
    }

    public Section freeze() {
        frozen = true;
        return this;
    }

    public boolean isFrozen() {
        return frozen;
    }

    /** A writable section with the same cells. */
    public Section copy() {
        Section copy = new Section(values.clone(), paletteSize);
        copy.bits = bits;
        copy.indices = bits == 0 || bits == DIRECT ? NO_INDICES : indices.clone();
        return copy;
    }

    /** An estimate of the heap that the section holds. */
    public int heapBytes() {
        return this == AIR ? 0 : 64 + 4 * values.length + 8 * indices.length;
    }

    private void putIndex(int index, int slot) {
        int bit = index * bits;
        int word = bit >>> 6;
        indices[word] = (indices[word] & ~(((1L << bits) - 1) << bit)) | ((long) slot << bit);
    }

    /** Finds or makes the palette slot of a cell, which may change the form. Meaningless in the direct form. */
    private int slotFor(int cell) {
        if (frozen) {
            throw new IllegalStateException("A frozen section is shared; write to a copy");
        }
        if (bits == DIRECT) {
            return 0;
        }
        for (int slot = 0; slot < paletteSize; slot++) {
            if (values[slot] == cell) {
                return slot;
            }
        }
        if (paletteSize == values.length) {
            makeRoom();
            if (bits == DIRECT) {
                return 0;
            }
        }
        values[paletteSize] = cell;
        return paletteSize++;
    }

    private void makeRoom() {
        if (bits == 0) {
            bits = 1;
            values = Arrays.copyOf(values, 2);
            indices = new long[CELLS / 64];
        } else {
            int[] cells = new int[CELLS];
            unpack(cells);
            pack(cells, true);
        }
    }

    /** With {@code spare}, a quarter of the palette is left free, so that churn cannot repack on every write. */
    private void pack(int[] cells, boolean spare) {
        Int2IntOpenHashMap slots = new Int2IntOpenHashMap();
        slots.defaultReturnValue(-1);
        int[] palette = new int[MAX_PALETTE];
        byte[] slotAt = new byte[CELLS];
        int slot = -1;
        for (int i = 0; i < CELLS; i++) {
            if (slot < 0 || palette[slot] != cells[i]) {
                slot = slots.get(cells[i]);
            }
            if (slot < 0) {
                slot = slots.size();
                if (slot == MAX_PALETTE) {
                    packDirect(cells);
                    return;
                }
                slots.put(cells[i], slot);
                palette[slot] = cells[i];
            }
            slotAt[i] = (byte) slot;
        }
        int room = slots.size() + (spare ? 1 + slots.size() / 3 : 0);
        if (room > MAX_PALETTE) {
            packDirect(cells);
            return;
        }
        bits = room == 1 ? 0 : room == 2 ? 1 : room <= 4 ? 2 : room <= 16 ? 4 : 8;
        values = Arrays.copyOf(palette, 1 << bits);
        paletteSize = slots.size();
        indices = bits == 0 ? NO_INDICES : new long[CELLS * bits / 64];
        for (int i = 0, bit = 0; bits > 0 && i < CELLS; i++, bit += bits) {
            indices[bit >>> 6] |= (slotAt[i] & 0xFFL) << bit;
        }
    }

    private void packDirect(int[] cells) {
        bits = DIRECT;
        values = Arrays.copyOf(cells, CELLS);
        paletteSize = CELLS;
        indices = NO_INDICES;
    }
}
