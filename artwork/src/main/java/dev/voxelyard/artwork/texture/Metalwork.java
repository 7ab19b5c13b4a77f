package dev.voxelyard.artwork.texture;

/** Steel plate, new and corroded, and pipe. */
final class Metalwork {
    private static final Ramp STEEL = Palette.STEEL;

    private Metalwork() {}

    static Canvas plate() {
        Mottle brushing = new Mottle(161, 3, 32);
        Mottle sheen = new Mottle(162, 4, 1);
        Canvas canvas =
                Canvas.tile((x, y) -> STEEL.tone(4.4 + 0.5 * brushing.at(x, y) + 0.8 * sheen.at((x + y) / 2.0, 0)));
        canvas.bevel(0, 0, 32, 32, STEEL.tone(6), STEEL.tone(1));
        canvas.bevel(1, 1, 30, 30, STEEL.tone(5), STEEL.tone(3));
        canvas.bevel(7, 7, 18, 18, STEEL.tone(3), STEEL.tone(6));
        int[] rivets = {3, 15, 26};
        for (int x : rivets) {
            for (int y : rivets) {
                if (x != 15 || y != 15) {
                    canvas.stamp(x, y, STEEL, "76.", "642", ".21");
                }
            }
        }
        return canvas;
    }

    /** The same plate, eaten away but for a few islands of dull steel. */
    static Canvas rust() {
        Canvas plate = plate();
        Mottle islands = new Mottle(173, 5, 4);
        Mottle flakes = new Mottle(172, 16, 12);
        return Canvas.tile((x, y) -> {
            int relief = STEEL.colours().indexOf(plate.get(x, y));
            double intact = islands.at(x, y) + 0.3 * flakes.at(x, y);
            if (intact > 0.55) {
                return STEEL.tone(Math.max(1, relief - 2));
            }
            return Palette.RUST.tone(relief - 0.7 + 0.9 * flakes.at(x, y) + (intact > 0.3 ? 1.2 : intact));
        });
    }

    /** Shaded as a cylinder, with a bolted collar at each end. */
    static Canvas pipeSide() {
        String shading = "2345676554443321";
        Canvas canvas = new Canvas(16, 32).paint((x, y) -> {
            int fromEnd = Math.min(y, 31 - y);
            int relief = y == 4 || y == 31 ? -2 : y == 5 || y == 27 ? -1 : fromEnd < 4 ? 1 : 0;
            return STEEL.tone(Character.digit(shading.charAt(x), 10) + relief - (fromEnd < 4 ? 0 : 1));
        });
        for (int x : new int[] {2, 7, 12}) {
            canvas.stamp(x, 1, STEEL, "63", "31");
            canvas.stamp(x, 29, STEEL, "63", "31");
        }
        return canvas;
    }

    static Canvas pipeHole() {
        Canvas canvas = new Canvas(16, 16).paint((x, y) -> {
            double radius = Math.sqrt((x - 7.5) * (x - 7.5) + (y - 7.5) * (y - 7.5));
            double towardsLight = (15 - x - y) / 8.0;
            if (radius < 4) {
                return Palette.BAZALT.tone(0.7 - 2 * towardsLight);
            }
            return STEEL.tone(radius < 5 ? 1.5 - 1.5 * towardsLight : radius < 6.5 ? 5.5 + towardsLight : 3.6);
        });
        canvas.bevel(0, 0, 16, 16, STEEL.tone(5), STEEL.tone(2));
        return canvas;
    }
}
