package dev.voxelyard.artwork.texture;

import java.util.Random;

/** The walls and roofs of the village. */
final class Building {
    private static final Ramp LIME = Ramp.of(0xb9a890, 0xd3c4a8, 0xe5d9bd, 0xeee4cb, 0xf5edd8);
    private static final Ramp CLAY = Ramp.of(0x5c2727, 0x80352b, 0xa0452f, 0xb65635, 0xc7683d, 0xd67e4a, 0xe39a60);
    private static final Ramp SLATE = Ramp.of(0x232840, 0x303a57, 0x3d4c6c, 0x495c7e, 0x566c8e, 0x68809f, 0x8399b2);
    private static final Ramp COBBLE = Ramp.of(0x504a4c, 0x686262, 0x7f7974, 0x918a82, 0xa09a8f, 0xb1aa9c, 0xc4bdac);

    private Building() {}

    static Canvas tiles() {
        return courses(CLAY, 211, 0.16);
    }

    static Canvas slates() {
        return courses(SLATE, 212, 0.03);
    }

    static Canvas thatch() {
        Mottle stalks = new Mottle(213, 32, 4);
        Mottle fringe = new Mottle(214, 16, 2);
        return Canvas.tile((x, y) -> {
            double down = Math.floorMod(Math.round(y + 1.8 * fringe.at(x, y)), 16);
            return Palette.STRAW.tone(2.2 + Math.min(down, 6) * 0.3 + down * 0.04 + 1.1 * stalks.at(x, y));
        });
    }

    static Canvas beam() {
        Mottle grain = new Mottle(215, 32, 3);
        return Canvas.tile((x, y) -> Palette.BARK.tone(3.2 + 0.9 * grain.at(x, y)));
    }

    static Canvas plaster() {
        Mottle wash = new Mottle(216, 4, 4);
        Mottle grit = new Mottle(217, 16, 16);
        return Canvas.tile((x, y) -> LIME.tone(3 + 0.6 * wash.at(x, y) + 0.45 * grit.at(x, y)));
    }

    /** Plaster in a frame, with a brace that rises to the right, one that falls, or both. */
    static Canvas halfTimber(boolean rising, boolean falling) {
        Canvas plaster = plaster();
        Canvas beam = beam();
        Canvas timber = Canvas.tile((x, y) -> {
            boolean braced = (rising && Math.abs(x + y - 31) <= 2) || (falling && Math.abs(x - y) <= 2);
            if (x < 2 || x > 29) {
                return beam.get(x, y);
            }
            return y < 1 || y > 30 || braced ? beam.get(y, x) : Canvas.CLEAR;
        });
        return Canvas.tile((x, y) -> {
            if (timber.get(x, y) != Canvas.CLEAR) {
                return timber.get(x, y);
            }
            boolean shaded = timber.get(x, y - 1) != Canvas.CLEAR || timber.get(x - 1, y) != Canvas.CLEAR;
            return shaded ? LIME.tone(1) : plaster.get(x, y);
        });
    }

    static Canvas cobbles() {
        Mosaic stones = new Mosaic(218, 4, 4);
        Mottle wear = new Mottle(219, 12, 12);
        return Canvas.tile((x, y) -> {
            double tone = 3.6 + 1.1 * stones.at(x, y).variation() + 0.4 * wear.at(x, y);
            if (stones.isGap(x, y)) {
                return COBBLE.tone(0.8);
            }
            return COBBLE.tone(tone + (stones.isLit(x, y) ? 1.1 : stones.borders(x, y, 0, 2) ? -0.9 : 0));
        });
    }

    /** Four open lights with a glint in each, in a painted frame. */
    static Canvas window() {
        Canvas canvas = Canvas.tile((x, y) -> Palette.TIMBER.tone(3));
        canvas.bevel(0, 0, 32, 32, Palette.TIMBER.tone(1), Palette.TIMBER.tone(5));
        for (int left : new int[] {3, 17}) {
            for (int top : new int[] {3, 17}) {
                canvas.fill(left, top, 12, 12, Canvas.CLEAR);
                canvas.stamp(left + 1, top + 1, Palette.ICE, "..5.4", ".5.4", "5.4", ".4");
            }
        }
        return canvas;
    }

    /** Staggered rows, each in the shadow of the one above. */
    private static Canvas courses(Ramp ramp, long seed, double rounding) {
        double[] shades = new Random(seed).doubles(16, -0.7, 0.7).toArray();
        return Canvas.tile((x, y) -> {
            int along = (x + y / 8 % 2 * 4) % Canvas.TILE;
            double fromMiddle = along % 8 - 3.5;
            double down = y % 8 + rounding * fromMiddle * fromMiddle;
            if (down >= 7.4 || y % 8 == 0) {
                return ramp.tone(1.2);
            }
            return ramp.tone(2.5 + 0.32 * down + shades[y / 8 * 4 + along / 8] - (along % 8 == 0 ? 1.2 : 0));
        });
    }
}
