package dev.voxelyard.artwork.texture;

/** Water, ice and glass. */
final class Translucent {
    private Translucent() {}

    /** Low swells, with broken lines of light along their crests. */
    static Canvas water() {
        Mosaic swells = new Mosaic(141, 2, 4);
        Mottle bend = new Mottle(142, 5, 4);
        Mottle glint = new Mottle(143, 5, 5);
        return Canvas.tile((x, y) -> {
            double down = y + 1.6 * bend.at(x, y);
            double tone = 2.1 + 0.5 * glint.at(x, y);
            if (swells.borders(x, down, 0, 1)) {
                tone = 3.8 + 1.5 * glint.at(x, y);
            } else if (swells.borders(x, down, 0, 2)) {
                tone += 0.9;
            } else if (swells.borders(x, down, 0, -2)) {
                tone -= 0.7;
            }
            return Canvas.withAlpha(Palette.WATER.tone(tone), tone > 3.5 ? 196 : 180);
        });
    }

    static Canvas ice() {
        Mosaic facets = new Mosaic(152, 2, 2);
        Mottle sheen = new Mottle(151, 7, 1);
        Mottle frost = new Mottle(153, 5, 5);
        Canvas canvas = Canvas.tile((x, y) -> {
            double tone = 2.7 + 0.7 * facets.at(x, y).variation() + 0.9 * sheen.at(x + y, 0);
            if (facets.isGap(x, y)) {
                tone = 4.9 + 1.3 * frost.at(x, y);
            } else if (facets.isLit(x, y)) {
                tone -= 1;
            }
            return Palette.ICE.tone(tone);
        });
        for (Mosaic.Piece bubble : new Mosaic(154, 2, 3).pieces()) {
            canvas.stamp((int) bubble.x(), (int) bubble.y(), Palette.ICE, "6.", ".2");
        }
        return canvas.paint((x, y) -> Canvas.withAlpha(canvas.get(x, y), 215));
    }

    static Canvas glass() {
        Canvas canvas = Canvas.tile((x, y) -> {
            int diagonal = x + y;
            boolean inside = Math.min(x, y) > 2 && Math.max(x, y) < 29;
            boolean streak = (diagonal >= 13 && diagonal <= 16) || diagonal == 19 || diagonal == 47 || diagonal == 48;
            return inside && streak
                    ? Canvas.withAlpha(Palette.ICE.tone(6), 115)
                    : Canvas.withAlpha(Palette.ICE.tone(3), 44);
        });
        canvas.bevel(0, 0, 32, 32, Palette.ICE.tone(5), Palette.ICE.tone(1));
        canvas.bevel(
                1, 1, 30, 30, Canvas.withAlpha(Palette.ICE.tone(1), 120), Canvas.withAlpha(Palette.ICE.tone(6), 120));
        return canvas;
    }
}
