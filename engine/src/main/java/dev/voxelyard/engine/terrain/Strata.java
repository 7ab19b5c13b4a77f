package dev.voxelyard.engine.terrain;

/** The ground from the bazalt floor up to its cover, the water over it, and the coal within it. */
final class Strata {
    private static final int SOIL_DEPTH = 3;

    /** The floor is ragged: bazalt reaches up to this many layers from the world's bottom. */
    static final int FLOOR_DEPTH = 3;

    private static final int VEINS_PER_SECTION = 4;

    private final Levels levels;
    private final TerrainBlocks blocks;
    private final Dice floor;
    private final Dice veins;

    Strata(Dice dice, Levels levels, TerrainBlocks blocks) {
        this.levels = levels;
        this.blocks = blocks;
        floor = dice.fork("floor");
        veins = dice.fork("veins");
    }

    void lay(Draft draft, Site site) {
        int x = site.x();
        int z = site.z();
        int ground = site.ground();
        int bottom = levels.height().minY();
        if (ground < bottom) {
            return;
        }
        draft.stack(x, bottom, ground - SOIL_DEPTH - 1, z, blocks.stone);
        draft.stack(x, ground - SOIL_DEPTH, ground - 1, z, subsoil(site.cover()));
        draft.set(x, ground, z, topsoil(site.cover()));
        draft.stack(x, ground + 1, levels.sea(), z, blocks.water);
        int floorTop = Math.min(ground - 1, bottom + floor.below(FLOOR_DEPTH, x, 0, z));
        draft.stack(x, bottom, Math.max(bottom, floorTop), z, blocks.bazalt);
    }

    Sketch sketch(Site site) {
        int top = topsoil(site.cover());
        return site.ground() < levels.sea()
                ? new Sketch(levels.sea(), blocks.water, site.ground(), top)
                : Sketch.dry(site.ground(), top);
    }

    /** Each vein is a short random walk of small lumps through the stone of its own column. */
    void scatterCoal(Draft draft, int highestGround) {
        for (int sy = levels.height().minSection(); sy * 16 <= highestGround; sy++) {
            Dice walk = new Dice(veins.bits(draft.minX(), sy, draft.minZ()));
            for (int vein = 0; vein < VEINS_PER_SECTION; vein++) {
                int x = draft.minX() + walk.below(16, vein, 0, 0);
                int y = sy * 16 + walk.below(16, vein, 0, 1);
                int z = draft.minZ() + walk.below(16, vein, 0, 2);
                for (int step = 2 + walk.below(5, vein, 0, 3); step > 0; step--) {
                    draft.replace(x, y, z, blocks.stone, blocks.coalOre);
                    draft.replace(x + 1, y, z, blocks.stone, blocks.coalOre);
                    draft.replace(x, y, z + 1, blocks.stone, blocks.coalOre);
                    x += walk.below(3, vein, step, 0) - 1;
                    y += walk.below(3, vein, step, 1) - 1;
                    z += walk.below(3, vein, step, 2) - 1;
                }
            }
        }
    }

    private int topsoil(Cover cover) {
        return switch (cover) {
            case GRASS -> blocks.grassBlock;
            case SNOW -> blocks.snowyStone;
            case SAND, MUD, ROCK, DEEP_SNOW, ICE -> subsoil(cover);
        };
    }

    private int subsoil(Cover cover) {
        return switch (cover) {
            case GRASS, MUD -> blocks.dirt;
            case SAND -> blocks.sand;
            case ROCK, SNOW -> blocks.stone;
            case DEEP_SNOW -> blocks.snowboundStone;
            case ICE -> blocks.ice;
        };
    }
}
