package dev.voxelyard.engine.screen;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One thing that a layout draws. Colours are {@code 0xRRGGBBAA}. */
public sealed interface Element {
    Area area();

    /** In pixels from a layout's top left corner. */
    record Area(int x, int y, int width, int height) {
        public Area moved(int dx, int dy) {
            return new Area(x + dx, y + dy, width, height);
        }
    }

    record Box(Area area, int color) implements Element {}

    /**
     * A slot of the inventory that the layout shows, and whether a player may take items out and put them in.
     *
     * @param filter the tag that an item needs to be put in; null if any will do
     */
    record Slot(
            Area area,
            int index,
            boolean taking,
            boolean placing,
            @Nullable String filter) implements Element {
        public static final int SIDE = 48;
        public static final int GAP = 4;

        public Slot(Area area, int index, boolean taking, boolean placing) {
            this(area, index, taking, placing, null);
        }

        boolean accepts(Set<String> tags) {
            return placing && (filter == null || tags.contains(filter));
        }
    }

    record Label(Area area, String text, int color, Align align) implements Element {}

    /** A picture, by the name of its texture. */
    record Image(Area area, String image) implements Element {}

    /** A picture of which a changing share shows: from its bottom if it fills upwards, and else from its left. */
    record Gauge(Area area, String image, boolean upwards) implements Element {}

    record Button(Area area, String text) implements Element {}

    /** Where text sits in its area. */
    enum Align {
        LEFT,
        CENTER,
        RIGHT
    }
}
