package dev.voxelyard.engine.terrain;

import dev.voxelyard.engine.block.Cell;

/** One tree, standing on the ground cell at x, y, z. Its dice settle its size and the ragged edge of its crown. */
record Tree(Form form, int log, int leaves, int x, int y, int z, Dice dice) {
    /** No tree reaches further from its trunk. */
    static final int REACH = 6;

    enum Form {
        BUSH(4),
        ROUND(11),
        SPREADING(15),
        SLENDER(14),
        CONE(18);

        /** No tree of this form is taller. */
        final int headroom;

        Form(int headroom) {
            this.headroom = headroom;
        }
    }

    /** Most of a crown lies at about this share of the greatest height. */
    Sketch sketch() {
        return Sketch.dry(y + form.headroom * 3 / 5, leaves);
    }

    void grow(Draft draft) {
        int trunk = switch (form) {
            case BUSH -> bush(draft);
            case ROUND -> round(draft);
            case SPREADING -> spreading(draft);
            case SLENDER -> slender(draft);
            case CONE -> cone(draft);
        };
        draft.stack(x, y + 1, y + trunk, z, log);
    }

    // Each form draws its crown and returns the height of its trunk.

    private int bush(Draft draft) {
        clump(draft, 0, 1, 0, 1.7 + 0.6 * roll(0), 1.6);
        return 1;
    }

    private int round(Draft draft) {
        int trunk = 5 + (int) (3 * roll(0));
        double radius = 2.7 + 0.8 * roll(1);
        clump(draft, 0, trunk, 0, radius, 2.6);
        clump(draft, roll(2) < 0.5 ? -1 : 1, trunk - 1, roll(3) < 0.5 ? -1 : 1, radius - 0.4, 1.7);
        return trunk;
    }

    private int spreading(Draft draft) {
        int trunk = 8 + (int) (3 * roll(0));
        clump(draft, 0, trunk + 1, 0, 3.6, 2.6);
        int[][] boughs = {{3, 1}, {-1, 3}, {-3, -1}, {1, -3}};
        for (int i = 0; i < boughs.length; i++) {
            int dx = boughs[i][0];
            int dz = boughs[i][1];
            int up = trunk - (int) (3 * roll(1 + i));
            clump(draft, dx, up, dz, 2.6 + 0.7 * roll(5 + i), 2.1);
            draft.stack(x + dx / 3, y + up - 3, y + up - 2, z + dz / 3, log);
            draft.stack(x + dx / 3 * 2, y + up - 2, y + up - 1, z + dz / 3 * 2, log);
        }
        return trunk;
    }

    private int slender(Draft draft) {
        int trunk = 7 + (int) (4 * roll(0));
        clump(draft, 0, trunk - 1, 0, 2.1 + 0.5 * roll(1), 3.9);
        return trunk;
    }

    /** Wide and narrow whorls take turns, and both widen towards the ground. */
    private int cone(Draft draft) {
        int trunk = 8 + (int) (8 * roll(0));
        for (int down = 0; down < trunk; down++) {
            double radius = down < 2 ? 0.5 : down % 2 == 0 ? 1.05 + 0.22 * down : 0.65 + 0.13 * down;
            clump(draft, 0, trunk + 2 - down, 0, radius, 0.5);
        }
        return trunk;
    }

    /** An ellipsoid of leaves round an offset from the foot. Leaves grow only into air. */
    private void clump(Draft draft, int offsetX, int offsetY, int offsetZ, double radius, double halfHeight) {
        int across = (int) radius;
        int tall = (int) halfHeight;
        for (int dy = -tall; dy <= tall; dy++) {
            for (int dz = -across; dz <= across; dz++) {
                for (int dx = -across; dx <= across; dx++) {
                    double outwards = (dx * dx + dz * dz) / (radius * radius) + dy * dy / (halfHeight * halfHeight);
                    int leafX = x + offsetX + dx;
                    int leafY = y + offsetY + dy;
                    int leafZ = z + offsetZ + dz;
                    if (outwards <= 1 && outwards <= 1 - 0.2 * dice.fraction(leafX, leafY, leafZ)) {
                        draft.replace(leafX, leafY, leafZ, Cell.AIR, leaves);
                    }
                }
            }
        }
    }

    private double roll(int which) {
        return dice.fraction(which, 0, 0);
    }
}
