package dev.voxelyard.artwork.texture;

/** Logs and boards. */
final class Timber {
    private Timber() {}

    /** Long plates between deep furrows. */
    static Canvas bark() {
        Mosaic plates = new Mosaic(73, 6, 2);
        Mottle sway = new Mottle(72, 4, 5);
        Mottle fibre = new Mottle(71, 32, 6);
        return Canvas.tile((x, y) -> {
            double across = x + 1.2 * sway.at(x, y);
            double tone = 3.4 + 0.6 * plates.at(across, y).variation() + 0.8 * fibre.at(x, y);
            if (plates.borders(across, y, 1, 0)) {
                tone -= 2.5;
            } else if (plates.borders(across, y, -1, 0)) {
                tone += 1.3;
            } else if (plates.borders(across, y, 2, 0) || plates.borders(across, y, 0, 1)) {
                tone -= 1;
            }
            return Palette.BARK.tone(tone);
        });
    }

    static Canvas birchBark() {
        Mottle peel = new Mottle(75, 4, 16);
        Canvas canvas = Canvas.tile((x, y) -> Palette.BIRCH.tone(4.7 + 1.2 * peel.at(x, y)));
        String[][] scars = {{"..2112...", "210000112", "..32223.."}, {"21112"}, {".2112.", "210012"}, {"3223"}};
        int scar = 0;
        for (Mosaic.Piece place : new Mosaic(76, 2, 6).pieces()) {
            canvas.stamp((int) place.x(), (int) place.y(), Palette.BIRCH, scars[scar++ * 5 / 3 % scars.length]);
        }
        return canvas;
    }

    /** The sawn end of a log. Its rings are round at the heart and grow square towards the bark. */
    static Canvas rings(Ramp bark) {
        Mottle wobble = new Mottle(81, 5, 5);
        Mottle rough = new Mottle(82, 16, 16);
        Canvas canvas = Canvas.tile((x, y) -> {
            double across = x - 15.5;
            double down = y - 15.5;
            double square = Math.max(Math.abs(across), Math.abs(down));
            double round = Math.sqrt(across * across + down * down);
            if (square > 13.9 + 0.6 * rough.at(x, y) || round > 18.2) {
                return bark.tone((square > 15 ? 3.6 : 2.4) + rough.at(x, y));
            }
            double radius = round + (square - round) * square / 22 + 0.55 * wobble.at(x, y);
            double withinRing = radius % 3.4;
            return Palette.TIMBER.tone(4.6 + radius / 9 + (withinRing < 1.1 ? -2 : withinRing < 2 ? 0.2 : -0.3));
        });
        canvas.stamp(17, 17, Palette.TIMBER, "2......", ".21....", "..61...", "...612.", ".....62");
        return canvas;
    }

    static Canvas planks() {
        Canvas canvas = new Canvas(Canvas.TILE, Canvas.TILE);
        int[] joints = {5, 21, 12, 27};
        double[] shades = {4.4, 3.8, 4.7, 4.1};
        for (int board = 0; board < joints.length; board++) {
            int top = board * 8;
            int joint = joints[board];
            double shade = shades[board];
            Mottle grain = new Mottle(91 + board, 4, 32);
            Mottle sway = new Mottle(95 + board, 3, 1);
            canvas.paint(joint, top, Canvas.TILE, 8, (x, y) -> {
                double streak = grain.at(x, y + 1.1 * sway.at(x, 0));
                if (y == 7 || x == 0) {
                    return Palette.TIMBER.tone(0.9 + 0.6 * streak);
                }
                double relief = y == 0 || x == 1 ? 1.4 : y == 6 || x == 31 ? -0.8 : 0;
                return Palette.TIMBER.tone(shade + relief + 1.2 * streak);
            });
            for (int side : new int[] {-3, 3}) {
                for (int down : new int[] {1, 4}) {
                    canvas.set(joint + side, top + down, Palette.STEEL.tone(1));
                    canvas.shift(joint + side, top + down + 1, Palette.TIMBER, 2);
                }
            }
        }
        canvas.stamp(17, 2, Palette.TIMBER, ".3333.", "352153", ".3333.");
        canvas.stamp(8, 26, Palette.TIMBER, ".333.", "35123", ".333.");
        return canvas;
    }
}
