package dev.voxelyard.artwork.texture;

import java.util.Random;

/** Stone, ore and masonry. */
final class Rock {
    private Rock() {}

    /** Flat slabs, with cracks that open and close along their borders. */
    static Canvas stone() {
        Mosaic slabs = new Mosaic(14, 2, 6);
        Mottle openness = new Mottle(5, 4, 5);
        Mottle strata = new Mottle(12, 5, 16);
        Mottle grit = new Mottle(13, 16, 32);
        return Canvas.tile((x, y) -> {
            double tone = 3.7 + 0.6 * slabs.at(x, y).variation() + 0.6 * strata.at(x, y) + 0.35 * grit.at(x, y);
            double open = openness.at(x, y);
            if (slabs.borders(x, y, 0, 1)) {
                tone = open > 0.35 ? 1 : open > -0.35 ? 2 : tone - 0.7;
            } else if (slabs.borders(x, y, 1, 0)) {
                tone -= 1;
            } else if (slabs.borders(x, y, 0, -1)) {
                tone += open > -0.2 ? 1.6 : 0.5;
            } else if (slabs.borders(x, y, 0, 2)) {
                tone -= 0.6;
            }
            return Palette.STONE.tone(tone);
        });
    }

    static Canvas snowyStone() {
        Canvas canvas = stone();
        Canvas snow = Soil.snow();
        Mottle drift = new Mottle(17, 7, 1);
        for (int x = 0; x < Canvas.TILE; x++) {
            int depth = (int) Math.round(17 + 5 * drift.at(x, 0));
            for (int y = 0; y < depth; y++) {
                canvas.set(x, y, Palette.SNOW.shift(snow.get(x, y), Math.min(0, depth - y - 3)));
            }
            canvas.shift(x, depth, Palette.STONE, -2);
        }
        return canvas;
    }

    static Canvas coalOre() {
        String[][] lumps = {
            {"..3442..", ".356321.", "24532110", "13211010", ".110000.", "...00..."},
            {".342.", "35321", "22110", ".100."},
            {"..341..", "3463210", "1321100", ".1000.."},
        };
        int[][] places = {{3, 3, 0}, {20, 2, 1}, {14, 11, 2}, {25, 15, 1}, {3, 17, 2}, {17, 22, 0}, {7, 26, 1}};
        Canvas coal = new Canvas(Canvas.TILE, Canvas.TILE);
        for (int[] place : places) {
            coal.stamp(place[0], place[1], Palette.BAZALT, lumps[place[2]]);
        }
        Canvas stone = stone();
        return Canvas.tile((x, y) -> {
            if (coal.get(x, y) != Canvas.CLEAR) {
                return coal.get(x, y);
            }
            if (coal.get(x, y - 1) != Canvas.CLEAR) {
                return Palette.STONE.tone(6);
            }
            boolean socket = coal.get(x, y + 1) != Canvas.CLEAR || coal.get(x + 1, y) != Canvas.CLEAR;
            return socket ? Palette.STONE.tone(1) : stone.get(x, y);
        });
    }

    /** The ends of cooled columns. */
    static Canvas bazalt() {
        Mosaic columns = new Mosaic(23, 4, 4);
        Mottle pores = new Mottle(24, 16, 16);
        return Canvas.tile((x, y) -> {
            double tone = 2.8 + 0.8 * columns.at(x, y).variation() + 0.6 * pores.at(x, y);
            if (columns.isGap(x, y)) {
                return Palette.BAZALT.tone(tone - 2.4);
            }
            return Palette.BAZALT.tone(columns.isLit(x, y) ? tone + 1.7 : tone);
        });
    }

    static Canvas brick() {
        Mottle clay = new Mottle(31, 11, 16);
        Canvas canvas = Canvas.tile((x, y) -> Palette.MORTAR.tone(1.7 + clay.at(x + 9, y)));
        Random random = new Random(32);
        double[] firings = {3.4, 2.5, 4.0, 3.1, 2.7, 3.6, 3.2, 4.1};
        for (int brick = 0; brick < firings.length; brick++) {
            int top = brick / 2 * 8;
            int left = brick % 2 * 16 + brick / 2 % 2 * 8 + 4;
            double firing = firings[brick];
            canvas.paint(left, top, 15, 7, (x, y) -> {
                double relief = y == 6 || x == 14 ? -1.5 : y == 0 || x == 0 ? 1.3 : 0;
                return Palette.BRICK.tone(firing + relief + 0.7 * clay.at(left + x, top + y));
            });
            canvas.set(left + 14 * random.nextInt(2), top + 6 * random.nextInt(2), Palette.MORTAR.tone(1));
            int pitX = left + 2 + random.nextInt(10);
            int pitY = top + 2 + random.nextInt(2);
            canvas.shift(pitX, pitY, Palette.BRICK, -1);
            canvas.shift(pitX + 1, pitY, Palette.BRICK, -2);
            canvas.shift(pitX + 1, pitY + 1, Palette.BRICK, 1);
        }
        return canvas;
    }
}
