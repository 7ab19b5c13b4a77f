package dev.voxelyard.engine.light;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.Height;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A column with its light, linked to the four columns beside it.
 *
 * <p>A <em>spot</em> numbers a cell of the column: {@code layer << 8 | z << 4 | x}, where layer 0 is the bottom of the
 * lowest section. So {@code spot >> 12} counts sections, and the low twelve bits are a {@link Section#index}.
 *
 * <p>Level arrays are copied on the first write after a {@link #settle}. That lets uniform sections share constants,
 * keeps every {@link SectionLight} handed out unchanged, and leaves the old levels to compare the new ones with.
 */
final class LitColumn {
    static final int LAYER = 256;
    static final int CHANNELS = 4;

    final Column cells;

    /** The column's lowest and highest spot within the world's height. Light spreads nowhere else. */
    final int firstSpot;

    final int lastSpot;

    /** For each x and z, the lowest layer under open sky: all from there up have full sky light. */
    final short[] skyFloor = new short[LAYER];

    private final int minSection;
    private final @Nullable LitColumn[] beside = new LitColumn[Side.ALL.size()];
    private final byte[][] levels;
    private final List<LitColumn> unsettled;
    private byte @Nullable [][] settledLevels;

    /** The column starts dark, and adds itself to {@code unsettled} whenever it needs a {@link #settle}. */
    LitColumn(Column cells, List<LitColumn> unsettled) {
        Height height = cells.height();
        this.cells = cells;
        this.unsettled = unsettled;
        this.minSection = height.minSection();
        this.firstSpot = spot(0, height.minY(), 0);
        this.lastSpot = spot(15, height.maxY(), 15);
        this.levels = new byte[CHANNELS * height.sectionCount()][];
        Arrays.fill(levels, Nibbles.DARK);
    }

    int spot(int x, int y, int z) {
        return ((y - (minSection << 4)) << 8) | ((z & 15) << 4) | (x & 15);
    }

    int sectionCount() {
        return levels.length / CHANNELS;
    }

    /** The cells of a section, counted from the lowest; null if it is damaged. */
    @Nullable
    Section section(int section) {
        return cells.section(minSection + section);
    }

    int cell(int spot) {
        Section section = section(spot >> 12);
        return section == null ? Cell.NONE : section.get(spot & 0xFFF);
    }

    boolean isUnderOpenSky(int spot) {
        return spot >> 8 >= skyFloor[spot & 0xFF];
    }

    @Nullable
    LitColumn beside(Side side) {
        return beside[side.index];
    }

    void link(Side side, @Nullable LitColumn other) {
        beside[side.index] = other;
    }

    int level(int channel, int spot) {
        return Nibbles.get(levels[(spot >> 12) * CHANNELS + channel], spot & 0xFFF);
    }

    void setLevel(int channel, int spot, int level) {
        int slot = (spot >> 12) * CHANNELS + channel;
        byte[] array = levels[slot];
        if (array == unsettle()[slot] || Nibbles.isShared(array)) {
            array = array.clone();
            levels[slot] = array;
        }
        Nibbles.set(array, spot & 0xFFF, level);
    }

    /** A section's levels, for reading. */
    byte[] levels(int channel, int section) {
        return levels[section * CHANNELS + channel];
    }

    /** Takes over an array, or one of the shared constants, as a section's levels. */
    void setLevels(int channel, int section, byte[] array) {
        unsettle();
        levels[section * CHANNELS + channel] = array;
    }

    SectionLight light(int section) {
        return new SectionLight(Arrays.copyOfRange(levels, section * CHANNELS, (section + 1) * CHANNELS));
    }

    /** Ends a run of writes. The result has a bit for each section whose light differs from what it was before. */
    long settle() {
        byte[][] before = Objects.requireNonNull(settledLevels);
        settledLevels = null;
        long changed = 0;
        for (int slot = 0; slot < levels.length; slot++) {
            if (Arrays.equals(levels[slot], before[slot])) {
                levels[slot] = before[slot];
            } else {
                levels[slot] = Nibbles.shared(levels[slot]);
                changed |= 1L << (slot / CHANNELS);
            }
        }
        return changed;
    }

    /** An estimate of the heap that the light holds, without the cells. */
    long heapBytes() {
        long bytes = 160 + 2L * LAYER + 4L * levels.length;
        for (byte[] array : levels) {
            bytes += Nibbles.isShared(array) ? 0 : 16 + Nibbles.BYTES;
        }
        return bytes;
    }

    private byte[][] unsettle() {
        if (settledLevels == null) {
            settledLevels = levels.clone();
            unsettled.add(this);
        }
        return settledLevels;
    }
}
