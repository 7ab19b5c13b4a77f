package dev.voxelyard.artwork.texture;

/** Pictures for lists and inventories. */
final class Icons {
    private Icons() {}

    /** A pick whose head is an arc round the foot of its handle. */
    static Canvas pickaxe() {
        Canvas shape = new Canvas(Canvas.TILE, Canvas.TILE);
        for (int step = 0; step < 22; step++) {
            shape.stamp(
                    3 + step, 27 - step, step > 1 && step < 7 ? Palette.BRICK : Palette.TIMBER, step % 2, "43", ".1");
        }
        shape.paint((x, y) -> {
            double radius = Math.sqrt((x - 5.0) * (x - 5.0) + (y - 26.0) * (y - 26.0));
            double fromHandle = Math.abs(x + y - 31) / 22.0;
            double halfWidth = 2.5 * (1 - fromHandle * fromHandle);
            double outwards = radius - 23.5;
            return Math.abs(outwards) < halfWidth
                    ? Palette.STEEL.tone(4.5 + 2.5 * outwards / halfWidth)
                    : shape.get(x, y);
        });
        shape.stamp(20, 8, Palette.BLUE_GLOW, ".43.", "4632", "3321", ".21.");
        return Canvas.tile((x, y) -> {
            int neighbours = shape.get(x - 1, y) | shape.get(x + 1, y) | shape.get(x, y - 1) | shape.get(x, y + 1);
            return shape.get(x, y) == Canvas.CLEAR && neighbours != Canvas.CLEAR
                    ? Palette.BAZALT.tone(1)
                    : shape.get(x, y);
        });
    }

    /** A block seen from a corner. */
    static Canvas cube(Canvas top, Canvas side) {
        return new Canvas(64, 64).paint((x, y) -> {
            int fromMiddle = x < 32 ? 31 - x : x - 32;
            int belowTop = y - 32 + fromMiddle / 2;
            if (y < fromMiddle / 2 || belowTop >= 32) {
                return Canvas.CLEAR;
            }
            if (belowTop < 0) {
                return Palette.GRASS.shift(top.get(y + (x - 32) / 2, y - (x - 32) / 2), 1);
            }
            int shade = x < 32 ? 0 : -1;
            return Palette.DIRT.shift(Palette.GRASS.shift(side.get(x, belowTop), shade), shade);
        });
    }
}
