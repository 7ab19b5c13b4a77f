package dev.voxelyard.engine.screen;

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

    /** A slot of the inventory that the layout shows, and whether a player may take items out and put them in. */
    record Slot(Area area, int index, boolean taking, boolean placing) implements Element {
        public static final int SIDE = 48;
        public static final int GAP = 4;
    }

    record Label(Area area, String text, int color, Align align) implements Element {}

    /** A picture, by the name of its texture. */
    record Image(Area area, String image) implements Element {}

    record Button(Area area, String text) implements Element {}

    /** Where text sits in its area. */
    enum Align {
        LEFT,
        CENTER,
        RIGHT
    }
}
