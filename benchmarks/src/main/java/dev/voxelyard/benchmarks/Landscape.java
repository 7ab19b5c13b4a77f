package dev.voxelyard.benchmarks;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.Placement;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.engine.terrain.Generators;
import dev.voxelyard.engine.world.World;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** A generated world of 144×144 cells with the rules of the base pack's terrain blocks, and no storage. */
final class Landscape {
    /** The benchmarks work on a cube of this side, from the origin: a million cells. */
    static final int SIDE = 100;

    static final int CELLS = SIDE * SIDE * SIDE;

    private static final Set<String> PLANTS = Set.of("base:grass", "base:flower");

    private Landscape() {}

    static World create() {
        return create(new BlockTable(Catalog.of(Generators.requiredBlocks("terrain").stream()
                .map(Landscape::block)
                .toArray(BlockDefinition[]::new))));
    }

    static World create(BlockTable blocks) {
        Generator generator = Generators.create("terrain", Generators.DEMO_SEED, Height.DEFAULT, blocks);
        World world = new World(Height.DEFAULT, blocks);
        new CellBox(0, 0, 0, SIDE - 1, 0, SIDE - 1)
                .grown(16)
                .forEachColumn(key -> world.grid().add(generator.generate(ColumnKey.x(key), ColumnKey.z(key))));
        return world;
    }

    /** Seals the open change set as the write path does, and fails unless it changed about the whole cube. */
    static ChangeSet seal(World world) {
        ChangeSet changes = world.changes(1, Instant.EPOCH, "benchmark");
        world.seal();
        if (changes == null || changes.changedCells() < CELLS / 4) {
            throw new IllegalStateException("The benchmark did not do its work");
        }
        return changes;
    }

    private static BlockDefinition block(String name) {
        BlockDefinition.Builder block = BlockDefinition.builder(name);
        if (PLANTS.contains(name)) {
            block.placement(new Placement(true, true, Placement.Grounding.ANY))
                    .shape(new Shape(
                            new Pos(1, 1, 1),
                            List.of(new Hitbox(0.15, 0, 0.15, 0.7, 0.7, 0.7)),
                            RotationProfile.NONE,
                            false,
                            false));
        }
        return block.build();
    }
}
