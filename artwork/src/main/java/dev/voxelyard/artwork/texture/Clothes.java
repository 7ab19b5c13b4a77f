package dev.voxelyard.artwork.texture;

import java.util.Map;

/** What the player's figure is made of. Its shape is in the pack's models, so most of these are plain stuffs. */
final class Clothes {
    private static final Ramp SKIN = Ramp.of(0xa5644e, 0xc98463, 0xe3a47c, 0xefb98f, 0xf6cba2);
    private static final Ramp COAT = Ramp.of(0x1d3f57, 0x24566b, 0x2b6d7d, 0x35838c, 0x4a9b9b, 0x6db5aa);
    private static final Ramp TROUSERS = Ramp.of(0x2b2a45, 0x373857, 0x444869, 0x545a7c);

    private Clothes() {}

    static Map<String, Canvas> all() {
        return Map.of(
                "coat", weave(COAT, 2.8),
                "coat_front", coatFront(),
                "trousers", weave(TROUSERS, 2),
                "scarf", weave(Palette.RED_GLOW, 1.9),
                "linen", weave(Palette.BIRCH, 4.8),
                "leather", weave(Palette.BARK, 3.8),
                "straw", Canvas.tile((x, y) -> Palette.SAND.tone((x / 2 + y) % 3 == 0 ? 0.8 : 2.6)),
                "skin", Canvas.tile((x, y) -> SKIN.tone(3)),
                "hair", hair(),
                "face", face());
    }

    static Canvas weave(Ramp ramp, double tone) {
        Mottle wear = new Mottle(201, 8, 8);
        return Canvas.tile((x, y) -> ramp.tone(tone + 0.5 * wear.at(x, y) + (x + y) % 2 * 0.3));
    }

    private static Canvas coatFront() {
        Canvas canvas = new Canvas(14, 20).paint(weave(COAT, 2.8)::get);
        canvas.fill(6, 0, 1, 20, COAT.tone(1));
        canvas.fill(7, 0, 1, 20, COAT.tone(4));
        for (int y = 4; y < 13; y += 3) {
            canvas.set(7, y, Palette.BRASS.tone(4));
        }
        canvas.stamp(1, 17, COAT, "1111....1111");
        return canvas;
    }

    private static Canvas hair() {
        Mottle strands = new Mottle(202, 32, 5);
        return Canvas.tile((x, y) -> Palette.RUST.tone(2.4 + strands.at(x, y)));
    }

    private static Canvas face() {
        Canvas canvas = new Canvas(14, 14).paint((x, y) -> SKIN.tone(y == 13 ? 2 : 3));
        canvas.stamp(
                0,
                0,
                Palette.RUST,
                "22322322232232",
                "23232332323322",
                "23233232332332",
                "232........232",
                "2............2");
        for (int left : new int[] {3, 9}) {
            canvas.stamp(left, 6, Palette.STEEL, "07", "00");
        }
        canvas.stamp(1, 8, Palette.BLOSSOM, "44........44");
        canvas.stamp(3, 10, Palette.BRICK, "1......1", ".1....1.", "..1111..");
        return canvas;
    }
}
