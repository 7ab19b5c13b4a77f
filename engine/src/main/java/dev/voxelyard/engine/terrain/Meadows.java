package dev.voxelyard.engine.terrain;

import dev.voxelyard.engine.block.Cell;

/** Tall grass, and flowers in drifts of one colour. */
final class Meadows {
    private final TerrainBlocks blocks;
    private final Dice seeds;
    private final Noise lushness;
    private final Noise drifts;
    private final Noise colours;

    Meadows(Dice dice, TerrainBlocks blocks) {
        this.blocks = blocks;
        seeds = dice.fork("seeds");
        lushness = new Noise(dice.fork("lushness"), 19, 1);
        drifts = new Noise(dice.fork("drifts"), 30, 2);
        colours = new Noise(dice.fork("colours"), 60, 1);
    }

    /** Sows only on turf that caves and trees have left in place and free. */
    void sow(Draft draft, Site site) {
        int x = site.x();
        int z = site.z();
        if (draft.get(x, site.ground(), z) != blocks.grassBlock || (x == 0 && z == 0)) {
            return;
        }
        double roll = seeds.fraction(x, 0, z);
        double flowers = 0.004 + 0.26 * Curves.ramp(0.22, 0.55, drifts.at(x, z));
        if (roll < flowers) {
            int band = (int) Math.floor(5 * colours.at(x, z) + 0.7 * seeds.fraction(x, 1, z));
            draft.replace(
                    x,
                    site.ground() + 1,
                    z,
                    Cell.AIR,
                    blocks.flower(Math.floorMod(band, TerrainBlocks.FLOWER_COLOURS)));
        } else if (roll < flowers + 0.03 + 0.24 * Curves.ramp(-0.1, 0.5, lushness.at(x, z))) {
            draft.replace(x, site.ground() + 1, z, Cell.AIR, blocks.tallGrass);
        }
    }
}
