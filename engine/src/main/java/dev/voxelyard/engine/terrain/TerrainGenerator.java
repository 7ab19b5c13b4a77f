package dev.voxelyard.engine.terrain;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import java.util.List;

/**
 * A landscape of seas, rivers, hills, mountains, caves, woods and meadows.
 *
 * <p>Stored worlds rely on its exact output, so it and its parts use only operations that Java defines to the bit:
 * arithmetic, {@code floor} and {@code sqrt}. Any change to what it makes needs a new generator name.
 */
final class TerrainGenerator implements Generator {
    private final Height height;
    private final Weather weather;
    private final Surveyor surveyor;
    private final Strata strata;
    private final Caves caves;
    private final Woods woods;
    private final Meadows meadows;

    TerrainGenerator(long seed, Height height, BlockTable table) {
        this.height = height;
        Dice dice = new Dice(seed);
        Levels levels = new Levels(height);
        TerrainBlocks blocks = new TerrainBlocks(table);
        weather = new Weather(dice);
        surveyor = new Surveyor(dice, levels);
        strata = new Strata(dice, levels, blocks);
        caves = new Caves(dice, levels);
        woods = new Woods(dice, height, blocks, surveyor, caves, weather);
        meadows = new Meadows(dice, blocks);
    }

    @Override
    public Column generate(int cx, int cz) {
        Draft draft = new Draft(cx, cz, height);
        List<Site> sites = surveyor.column(cx, cz);
        int highestGround = sites.stream().mapToInt(Site::ground).max().orElseThrow();
        sites.forEach(site -> strata.lay(draft, site));
        strata.scatterCoal(draft, highestGround);
        caves.carve(draft, sites, highestGround);
        woods.grow(draft);
        sites.forEach(site -> meadows.sow(draft, site));
        return draft.finish();
    }

    @Override
    public Climate climate(int x, int z) {
        return weather.at(x, z);
    }

    @Override
    public boolean sketches() {
        return true;
    }

    @Override
    public Sketch sketch(int x, int z) {
        Tree tree = woods.treeNear(x, z);
        return tree != null ? tree.sketch() : strata.sketch(surveyor.site(x, z));
    }

    /** The origin, which every world keeps dry and clear. */
    @Override
    public Pos spawn() {
        return new Pos(0, surveyor.site(0, 0).ground() + 1, 0);
    }
}
