package dev.voxelyard.artwork.texture;

import java.util.Map;
import java.util.Random;

/** The village's ground, its crop, its animals and the mill's sails. */
final class Farm {
    private Farm() {}

    static Canvas path() {
        Mottle ruts = new Mottle(221, 5, 5);
        Mottle grit = new Mottle(222, 16, 16);
        Ramp trodden = Ramp.of(0x86694a, 0x9a7c56, 0xa98b61, 0xb5986c, 0xc2a779, 0xd3bc90);
        Canvas canvas = Canvas.tile((x, y) -> trodden.tone(2.7 + 0.7 * ruts.at(x, y) + 0.7 * grit.at(x, y)));
        for (Mosaic.Piece pebble : new Mosaic(223, 3, 3).pieces()) {
            String[] shape = pebble.variation() > 0 ? new String[] {"554", "443", "000"} : new String[] {"54", "10"};
            canvas.stamp((int) pebble.x(), (int) pebble.y(), trodden, shape);
        }
        return canvas;
    }

    static Canvas soil() {
        Mottle clods = new Mottle(224, 12, 12);
        double[] furrow = {0, 0.4, 1.4, 2.4, 2.6, 2, 1.4, 0.6};
        return Canvas.tile((x, y) -> Palette.DIRT.tone(furrow[y % 8] + 0.8 * clods.at(x, y)));
    }

    static Canvas wheat() {
        Canvas canvas = new Canvas(Canvas.TILE, Canvas.TILE);
        Random random = new Random(225);
        for (int x = 2; x < 30; x += 3) {
            int top = 2 + random.nextInt(9);
            canvas.paint(x, top, 1, Canvas.TILE - top, (across, down) -> Palette.STRAW.tone(5 - down / 8.0));
            canvas.stamp(x - 1, top, Palette.STRAW, ".6.", "65.", ".64", "653", "564", "653", ".53", ".4.");
            canvas.stamp(x + 1, top + 13, Palette.STRAW, ".4", "4.", "3.");
        }
        return canvas;
    }

    /** Canvas on a lattice. */
    static Canvas sail() {
        Canvas cloth = Clothes.weave(Palette.BIRCH, 5.4);
        return new Canvas(25, 81)
                .paint((x, y) -> x % 12 == 0 || y % 10 == 0 ? Palette.TIMBER.tone(2) : cloth.get(x, y));
    }

    static Map<String, Canvas> creatures() {
        Mottle curls = new Mottle(226, 12, 12);
        Canvas muzzle = new Canvas(10, 10).paint((x, y) -> Palette.BAZALT.tone(4));
        muzzle.stamp(1, 2, Palette.STEEL, "70....07", "70....07");
        muzzle.stamp(3, 6, Palette.BLOSSOM, "3443", ".22.");
        return Map.of(
                "wool", Canvas.tile((x, y) -> Palette.BIRCH.tone(5.3 + 1.2 * curls.at(x, y))),
                "feathers", Canvas.tile((x, y) -> Palette.RUST.tone((x + y / 2 * 2) % 4 == 0 ? 4 : 6)),
                "hide", Clothes.weave(Palette.BAZALT, 3.9),
                "horn", Clothes.weave(Palette.WARM_GLOW, 1.9),
                "comb", Clothes.weave(Palette.RED_GLOW, 2),
                "muzzle", muzzle);
    }
}
