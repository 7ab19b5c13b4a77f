package dev.voxelyard.persistence.format;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.grid.Section;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/**
 * The cells of a section, in the order of their indices. Whole bytes are left to the compressor, which does better on
 * them than on packed bits.
 *
 * <pre>
 * n = 1        the cell
 * n = 2..256   n cells, then one byte for each position: its place among them
 * n = 0        four planes of one byte for each position, from the cells' lowest byte to their highest
 * </pre>
 */
public final class SectionFormat {
    private static final int MAX_PALETTE = 256;

    private final int[] cells = new int[Section.CELLS];
    private final byte[] plane = new byte[Section.CELLS];
    private final IntList palette = new IntArrayList();
    private final Int2IntOpenHashMap slots = new Int2IntOpenHashMap();

    /** An encoder, which reuses its buffers and so belongs to one thread. */
    public SectionFormat() {
        slots.defaultReturnValue(-1);
    }

    /** A section's blob, and the numbers of the blocks that it holds. */
    public record Encoded(Blob blob, IntSet blocks) {}

    public Encoded encode(long world, int sx, int sy, int sz, Section section) {
        ByteWriter out = new ByteWriter();
        write(out, section);
        IntSet blocks = new IntOpenHashSet();
        for (int i = 0; i < palette.size(); i++) {
            blocks.add(Cell.block(palette.getInt(i)));
        }
        return new Encoded(new Blob(Envelope.ofSection(world, sx, sy, sz).seal(out.toBytes())), blocks);
    }

    public static Section decode(long world, int sx, int sy, int sz, byte[] blob) {
        return Envelope.ofSection(world, sx, sy, sz).read(blob, SectionFormat::read);
    }

    void write(ByteWriter out, Section section) {
        index(section);
        if (palette.size() > MAX_PALETTE) {
            out.unsigned(0);
            for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                for (int i = 0; i < Section.CELLS; i++) {
                    plane[i] = (byte) (cells[i] >>> shift);
                }
                out.raw(plane);
            }
            return;
        }
        out.unsigned(palette.size());
        for (int i = 0; i < palette.size(); i++) {
            out.cell(palette.getInt(i));
        }
        if (palette.size() > 1) {
            out.raw(plane);
        }
    }

    /** Lists the distinct cells in the order in which they occur, and each position's place among them. */
    private void index(Section section) {
        palette.clear();
        if (section.isUniform()) {
            palette.add(section.get(0));
            return;
        }
        slots.clear();
        section.unpack(cells);
        int slot = 0;
        for (int i = 0; i < Section.CELLS; i++) {
            if (i == 0 || cells[i] != cells[i - 1]) {
                slot = slots.get(cells[i]);
                if (slot < 0) {
                    slot = palette.size();
                    slots.put(cells[i], slot);
                    palette.add(cells[i]);
                }
            }
            plane[i] = (byte) slot;
        }
    }

    static void skip(ByteReader in) {
        int size = in.below(MAX_PALETTE + 1);
        for (int i = 0; i < size; i++) {
            in.cell();
        }
        if (size != 1) {
            in.raw(size == 0 ? Integer.BYTES * Section.CELLS : Section.CELLS);
        }
    }

    static Section read(ByteReader in) {
        int[] palette = new int[in.below(MAX_PALETTE + 1)];
        for (int i = 0; i < palette.length; i++) {
            palette[i] = in.cell();
        }
        if (palette.length == 1) {
            return palette[0] == Cell.AIR ? Section.AIR : Section.of(palette[0]);
        }
        int[] cells = new int[Section.CELLS];
        if (palette.length == 0) {
            for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                byte[] plane = in.raw(Section.CELLS);
                for (int i = 0; i < Section.CELLS; i++) {
                    cells[i] |= (plane[i] & 0xFF) << shift;
                }
            }
        } else {
            byte[] slots = in.raw(Section.CELLS);
            for (int i = 0; i < Section.CELLS; i++) {
                cells[i] = palette[slots[i] & 0xFF];
            }
        }
        return Section.of(cells);
    }
}
