package dev.voxelyard.engine.terrain;

import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.terrain.TerrainBlocks.Foliage;
import dev.voxelyard.engine.terrain.Tree.Form;
import org.jspecify.annotations.Nullable;

/**
 * Where trees stand, and of which kind. The map is cut into plots that hold at most one tree each. Every column grows
 * all trees that can reach it, in the same order, so crowns match across borders.
 */
final class Woods {
    private static final int PLOT = 6;

    private final Height height;
    private final TerrainBlocks blocks;
    private final Surveyor surveyor;
    private final Caves caves;
    private final Weather weather;
    private final Dice plots;
    private final Noise density;
    private final Noise groves;

    Woods(Dice dice, Height height, TerrainBlocks blocks, Surveyor surveyor, Caves caves, Weather weather) {
        this.height = height;
        this.blocks = blocks;
        this.surveyor = surveyor;
        this.caves = caves;
        this.weather = weather;
        plots = dice.fork("plots");
        density = new Noise(dice.fork("woods"), 105, 2);
        groves = new Noise(dice.fork("groves"), 75, 1);
    }

    void grow(Draft draft) {
        int lastX = Math.floorDiv(draft.minX() + 15 + Tree.REACH, PLOT);
        int lastZ = Math.floorDiv(draft.minZ() + 15 + Tree.REACH, PLOT);
        for (int plotZ = Math.floorDiv(draft.minZ() - Tree.REACH, PLOT); plotZ <= lastZ; plotZ++) {
            for (int plotX = Math.floorDiv(draft.minX() - Tree.REACH, PLOT); plotX <= lastX; plotX++) {
                Tree tree = treeOf(plotX, plotZ);
                if (tree != null) {
                    draft.set(tree.x(), tree.y(), tree.z(), blocks.dirt);
                    tree.grow(draft);
                }
            }
        }
    }

    /** The tree of the plot that holds a place. */
    @Nullable
    Tree treeNear(int x, int z) {
        return treeOf(Math.floorDiv(x, PLOT), Math.floorDiv(z, PLOT));
    }

    private @Nullable Tree treeOf(int plotX, int plotZ) {
        // A strip of each plot stays free, so that no two trunks touch.
        int x = plotX * PLOT + plots.below(PLOT - 2, plotX, 0, plotZ);
        int z = plotZ * PLOT + plots.below(PLOT - 2, plotX, 1, plotZ);
        Climate climate = weather.at(x, z);
        if (plots.fraction(plotX, 2, plotZ) >= chance(x, z, climate)) {
            return null;
        }
        Site site = surveyor.site(x, z);
        if (site.cover() != Cover.GRASS || site.elevation() < 1 || caves.mayOpen(site)) {
            return null;
        }
        Tree tree = choose(site, climate, new Dice(plots.bits(plotX, 3, plotZ)));
        return site.ground() > height.minY() && site.ground() + tree.form().headroom <= height.maxY() ? tree : null;
    }

    /** High in woods, which are larger where it is humid; low in the open; none on the meadow at the origin. */
    private double chance(int x, int z, Climate climate) {
        double wooded = Curves.ramp(-0.14, 0.18, density.at(x, z) + (climate.humidity() - 128) / 500.0);
        double fromOrigin = Math.sqrt((double) x * x + (double) z * z);
        return Curves.blend(0.07, 0.85, wooded)
                * Curves.ramp(Relief.MEADOW_RADIUS + Tree.REACH, 2 * Relief.MEADOW_RADIUS, fromOrigin);
    }

    /** Pines take the heights and the cold. Among the oaks below, birches and coloured trees keep to groves. */
    private Tree choose(Site site, Climate climate, Dice dice) {
        double roll = dice.fraction(-1, 0, 0);
        double grove = groves.at(site.x(), site.z()) + 0.4 * (dice.fraction(-2, 0, 0) - 0.5);
        if (site.elevation() + 16 * roll > 12 + climate.temperature() / 7.0) {
            return tree(Form.CONE, Foliage.PINE, site, dice);
        }
        if (roll < 0.12) {
            return tree(Form.BUSH, Foliage.OAK, site, dice);
        }
        if (grove > 0.27) {
            return tree(Form.SLENDER, Foliage.BIRCH, site, dice);
        }
        Foliage coloured = climate.temperature() > 128 ? Foliage.BLOSSOM : Foliage.AUTUMN;
        return tree(roll > 0.82 ? Form.SPREADING : Form.ROUND, grove < -0.42 ? coloured : Foliage.OAK, site, dice);
    }

    private Tree tree(Form form, Foliage foliage, Site site, Dice dice) {
        int log = foliage == Foliage.BIRCH ? blocks.birchLog : blocks.log;
        return new Tree(form, log, blocks.leaves(foliage), site.x(), site.ground(), site.z(), dice);
    }
}
