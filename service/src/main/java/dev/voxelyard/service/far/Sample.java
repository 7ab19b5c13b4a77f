package dev.voxelyard.service.far;

import dev.voxelyard.content.bake.MapColors;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.terrain.Sketch;
import org.jspecify.annotations.Nullable;

/** The surface at one place: the height of its highest cell, and its colour as RGB. */
record Sample(Kind kind, int y, int color) {
    static final Sample NOTHING = new Sample(Kind.NOTHING, 0, 0);

    /** A liquid this deep hides its floor. */
    private static final int OPAQUE_DEPTH = 12;

    static Sample of(@Nullable Sketch sketch, MapColors colors) {
        if (sketch == null) {
            return NOTHING;
        }
        int top = colors.of(sketch.cell());
        if (!MapColors.isLiquid(top)) {
            return new Sample(Kind.LAND, sketch.y(), top & 0xFFFFFF);
        }
        double depth = Math.min(1, (double) (sketch.y() - sketch.floorY()) / OPAQUE_DEPTH);
        int blend = mix(colors.of(sketch.floorCell()), top, 0.6 + 0.4 * depth);
        return new Sample(Kind.LIQUID, sketch.y(), mix(blend, 0, 0.2 * depth));
    }

    /** Stands for the square of cells from {@code x, z}: its middle, or where that is empty any other place in it. */
    static Sample of(Column column, int x, int z, MapColors colors) {
        int places = Tile.STEP * Tile.STEP;
        int middle = Tile.STEP / 2 * (Tile.STEP + 1);
        Sketch found = null;
        for (int tried = 0; tried < places && found == null; tried++) {
            int place = (middle + tried) % places;
            found = lookDown(column, x + place % Tile.STEP, z + place / Tile.STEP, colors);
        }
        return of(found, colors);
    }

    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
        }
        return mixed;
    }

    private static @Nullable Sketch lookDown(Column column, int x, int z, MapColors colors) {
        Sketch top = null;
        for (int sy = column.height().maxSection(); sy >= column.height().minSection(); sy--) {
            Section section = column.section(sy);
            if (section == null || (section.isUniform() && colors.of(section.get(0)) == MapColors.UNSEEN)) {
                continue;
            }
            for (int y = 16 * sy + 15; y >= 16 * sy; y--) {
                int cell = section.get(Section.index(x & 15, y & 15, z & 15));
                int color = colors.of(cell);
                if (color != MapColors.UNSEEN) {
                    top = top == null ? new Sketch(y, cell, y, cell) : new Sketch(top.y(), top.cell(), y, cell);
                    if (!MapColors.isLiquid(color)) {
                        return top;
                    }
                }
            }
        }
        return top;
    }

    /** Each has its number on the wire. */
    enum Kind {
        NOTHING(0),
        LAND(1),
        LIQUID(2);

        final int number;

        Kind(int number) {
            this.number = number;
        }

        static Kind of(int number) {
            return number == LAND.number ? LAND : number == LIQUID.number ? LIQUID : NOTHING;
        }
    }
}
