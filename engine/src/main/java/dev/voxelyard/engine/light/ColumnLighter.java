package dev.voxelyard.engine.light;

import dev.voxelyard.engine.grid.Section;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Lights whole columns from their sources, and passes light over their borders. */
final class ColumnLighter {
    private static final int SKY = Channel.SKY.index();
    private static final int FACE_CELLS = 256;

    private final Optics optics;
    private final List<Flood> floods;

    ColumnLighter(Optics optics, List<Flood> floods) {
        this.optics = optics;
        this.floods = floods;
    }

    /**
     * Lights columns as if they had just arrived, in place of any light that they had. The floods run after each
     * column, so the cells that wait in them stay few however many columns there are.
     */
    void light(Set<LitColumn> columns) {
        for (LitColumn column : columns) {
            for (Side side : Side.ALL) {
                LitColumn other = column.beside(side);
                if (other != null && !columns.contains(other)) {
                    withdraw(column, side, other);
                }
            }
        }
        for (LitColumn column : columns) {
            findSkyFloor(column);
            fillOpenSky(column);
            clearColours(column);
        }
        // Withdrawn light must be gone before the borders are compared, or it would be handed back.
        floods.forEach(Flood::run);
        for (LitColumn column : columns) {
            shadeEdges(column);
            lightEmitters(column);
            floods.forEach(Flood::run);
        }
        for (LitColumn column : columns) {
            for (Side side : Side.ALL) {
                LitColumn other = column.beside(side);
                // A border between two of the columns is met from both sides, and once is enough.
                if (other != null && (side.dx + side.dz > 0 || !columns.contains(other))) {
                    exchange(column, side, other);
                }
            }
            floods.forEach(Flood::run);
        }
    }

    /** Cuts a column's links, and takes its light out of the columns around it. */
    void detach(LitColumn column) {
        for (Side side : Side.ALL) {
            LitColumn other = column.beside(side);
            if (other != null) {
                other.link(side.opposite(), null);
                withdraw(column, side, other);
            }
        }
        floods.forEach(Flood::run);
    }

    private void findSkyFloor(LitColumn column) {
        short bottom = (short) (column.firstSpot >> 8);
        int top = column.lastSpot >> 8;
        Arrays.fill(column.skyFloor, bottom);
        int open = LitColumn.LAYER;
        for (int section = column.sectionCount() - 1; section >= 0 && open > 0; section--) {
            Section cells = column.section(section);
            if (cells != null && !cells.mayHold(optics.stopsSky)) {
                continue;
            }
            int highest = Math.min(top, 16 * section + 15);
            int lowest = Math.max(bottom, 16 * section);
            for (int xz = 0; xz < LitColumn.LAYER; xz++) {
                for (int layer = highest; layer >= lowest && column.skyFloor[xz] == bottom; layer--) {
                    if ((optics.traits(column.cell((layer << 8) | xz)) & Optics.PASSES_SKY) == 0) {
                        column.skyFloor[xz] = (short) (layer + 1);
                        open--;
                    }
                }
            }
        }
    }

    private static void fillOpenSky(LitColumn column) {
        int lowest = Integer.MAX_VALUE;
        int highest = 0;
        for (short floor : column.skyFloor) {
            lowest = Math.min(lowest, floor);
            highest = Math.max(highest, floor);
        }
        for (int section = 0; section < column.sectionCount(); section++) {
            int base = 16 * section;
            byte[] levels = base >= highest ? Nibbles.FULL : Nibbles.DARK;
            if (base < highest && base + 16 > lowest) {
                levels = new byte[Nibbles.BYTES];
                for (int xz = 0; xz < LitColumn.LAYER; xz++) {
                    for (int y = Math.max(0, column.skyFloor[xz] - base); y < 16; y++) {
                        Nibbles.set(levels, (y << 8) | xz, Nibbles.MAX_LEVEL);
                    }
                }
            }
            column.setLevels(SKY, section, levels);
        }
    }

    /** Offers sky light to the shaded cells that touch open sky within the column. */
    private void shadeEdges(LitColumn column) {
        Flood flood = floods.get(SKY);
        short[] floors = column.skyFloor;
        for (int xz = 0; xz < LitColumn.LAYER; xz++) {
            int floor = floors[xz];
            // The sky above the world's top shines on nothing.
            int from = floor > column.lastSpot >> 8 ? floor : Math.max(floor - 1, column.firstSpot >> 8);
            from = (xz & 15) > 0 ? Math.min(from, floors[xz - 1]) : from;
            from = (xz & 15) < 15 ? Math.min(from, floors[xz + 1]) : from;
            from = xz >= 16 ? Math.min(from, floors[xz - 16]) : from;
            from = xz < 240 ? Math.min(from, floors[xz + 16]) : from;
            for (int layer = from; layer < floor; layer++) {
                flood.offer(column, (layer << 8) | xz, Nibbles.MAX_LEVEL - 1);
            }
        }
    }

    private static void clearColours(LitColumn column) {
        for (int section = 0; section < column.sectionCount(); section++) {
            for (int channel = 0; channel < SKY; channel++) {
                column.setLevels(channel, section, Nibbles.DARK);
            }
        }
    }

    private void lightEmitters(LitColumn column) {
        for (int section = 0; section < column.sectionCount(); section++) {
            Section cells = column.section(section);
            if (cells == null || !cells.mayHold(optics.emits)) {
                continue;
            }
            int last = Math.min(column.lastSpot, (section << 12) | 0xFFF);
            for (int spot = Math.max(column.firstSpot, section << 12); spot <= last; spot++) {
                int traits = optics.traits(cells.get(spot & 0xFFF));
                for (int channel = 0; channel < SKY && (traits & Optics.EMISSION) != 0; channel++) {
                    int level = Optics.emission(traits, channel);
                    if (level > column.level(channel, spot)) {
                        floods.get(channel).emit(column, spot, level);
                    }
                }
            }
        }
    }

    /** Lets light flow both ways over a border. */
    private void exchange(LitColumn column, Side side, LitColumn other) {
        for (int channel = 0; channel < LitColumn.CHANNELS; channel++) {
            Flood flood = floods.get(channel);
            for (int section = 0; section < column.sectionCount(); section++) {
                byte[] ours = column.levels(channel, section);
                byte[] theirs = other.levels(channel, section);
                for (int n = 0; n < FACE_CELLS && ours != theirs; n++) {
                    int index = side.cell(n);
                    int here = Nibbles.get(ours, index);
                    int there = Nibbles.get(theirs, index ^ side.across);
                    if (here > there + 1) {
                        flood.offer(other, (section << 12) | (index ^ side.across), here - 1);
                    } else if (there > here + 1) {
                        flood.offer(column, (section << 12) | index, there - 1);
                    }
                }
            }
        }
    }

    /** Darkens the cells over a border that may have their light from this side of it. */
    private void withdraw(LitColumn column, Side side, LitColumn other) {
        for (int channel = 0; channel < LitColumn.CHANNELS; channel++) {
            for (int section = 0; section < column.sectionCount(); section++) {
                byte[] ours = column.levels(channel, section);
                if (ours == Nibbles.DARK || Nibbles.isShared(other.levels(channel, section))) {
                    continue;
                }
                for (int n = 0; n < FACE_CELLS; n++) {
                    int index = side.cell(n);
                    int level = Nibbles.get(ours, index);
                    int facing = (section << 12) | (index ^ side.across);
                    if (other.level(channel, facing) == level - 1) {
                        floods.get(channel).withdraw(other, facing, level);
                    }
                }
            }
        }
    }
}
