package dev.voxelyard.artwork.texture;

import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.TreeMap;

/** Every tile of the {@code garden} module. */
public final class GardenTextures {
    private static final int SIDE = 16;
    private static final int EMBER_FRAMES = 4;
    private static final Ramp MARBLE = Ramp.of(0xA9A7AE, 0xC4C2C4, 0xDAD7D2, 0xE8E5DE, 0xF2F0EA);
    private static final Ramp SANDSTONE = Ramp.of(0x7D6F58, 0xA69678, 0xB8A888, 0xC6B798, 0xD3C6A8);
    private static final Ramp GREY = Ramp.of(0x444444, 0x606060, 0x7C7C7C, 0x989898, 0xB4B4B4);
    private static final Ramp FIRE = Ramp.of(0x35160F, 0x8A2410, 0xD9500F, 0xFA9A24, 0xFFE08A);
    private static final Ramp DEAL = Ramp.of(0x5C4022, 0x86602F, 0xA37A41, 0xB98F52);
    private static final Ramp STEM = Ramp.of(0x2F6428, 0x4C8C38);
    private static final Ramp PETAL = Ramp.of(0x4B3A9E, 0x7059CC, 0xA48FEA);

    private GardenTextures() {}

    /** The pictures by their path within the pack. */
    public static Map<String, BufferedImage> draw() {
        Map<String, BufferedImage> images = new TreeMap<>();
        Map.of(
                        "Marble",
                        marble(),
                        "auto/Flagstone",
                        flagstone(),
                        "Hedge",
                        hedge(),
                        "Embers",
                        embers(),
                        "Crate",
                        crate(),
                        "Lupin",
                        lupin())
                .forEach((name, canvas) -> images.put("assets/blockTiles/" + name + ".png", canvas.toImage()));
        return images;
    }

    private static Canvas marble() {
        Mottle veins = new Mottle(611, 2, 4);
        return Canvas.tile((x, y) -> MARBLE.tone(1.3 + Math.min(2.4, 9 * Math.abs(veins.at(x, y)))));
    }

    private static Canvas flagstone() {
        Mottle wear = new Mottle(612, 8, 8);
        return Canvas.tile((x, y) ->
                SANDSTONE.tone(y % 8 == 7 || (x + 5 * (y / 8)) % 16 == 10 ? 0 : 2.5 + 1.3 * wear.at(x, y)));
    }

    private static Canvas hedge() {
        Mottle leaves = new Mottle(613, 8, 8);
        Mottle specks = new Mottle(614, 16, 16);
        return Canvas.tile((x, y) -> GREY.tone(2.2 + 1.4 * leaves.at(x, y) + specks.at(x, y)));
    }

    /** Each coal brightens and dims once in the loop, at a time of its own. */
    private static Canvas embers() {
        Mottle coals = new Mottle(615, 8, 8);
        Mottle phases = new Mottle(616, 4, 4);
        Canvas canvas = new Canvas(SIDE * EMBER_FRAMES, SIDE);
        for (int frame = 0; frame < EMBER_FRAMES; frame++) {
            double time = (double) frame / EMBER_FRAMES;
            canvas.paint(
                    SIDE * frame,
                    0,
                    SIDE,
                    SIDE,
                    (x, y) -> Math.min(x, y) < 2 || Math.max(x, y) > 13
                            ? MARBLE.tone(2)
                            : FIRE.tone(
                                    2 + 2 * coals.at(x, y) + StrictMath.sin(2 * Math.PI * (time + phases.at(x, y)))));
        }
        return canvas;
    }

    private static Canvas crate() {
        Canvas canvas = Canvas.tile((x, y) -> DEAL.tone(Math.abs(x - y) < 2 ? 3 : y % 4 == 3 ? 0 : 2));
        canvas.bevel(0, 0, SIDE, SIDE, DEAL.tone(1), DEAL.tone(0));
        canvas.bevel(1, 1, SIDE - 2, SIDE - 2, DEAL.tone(3), DEAL.tone(3));
        return canvas;
    }

    private static Canvas lupin() {
        Canvas canvas = new Canvas(SIDE, SIDE);
        for (int[] spike : new int[][] {{2, 4}, {7, 0}, {11, 3}}) {
            canvas.fill(spike[0] + 1, spike[1] + 6, 1, 10 - spike[1], STEM.tone(0));
            canvas.stamp(spike[0], spike[1], PETAL, ".2.", ".1.", "212", "101", "212", "101", "010");
            canvas.stamp(spike[0] - 1, 12, STEM, "1...1", ".1.1.");
        }
        return canvas;
    }
}
