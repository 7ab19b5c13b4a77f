package dev.voxelyard.engine;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Mining;
import dev.voxelyard.engine.block.Placement;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldType;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A small world of air, from -32 to 31 on x and z and -8 to 39 on y, with a block for each rule. */
public final class Sandpit {
    public static final Height HEIGHT = new Height(-8, 39);
    public static final CellBox BOUNDS = new CellBox(-32, -8, -32, 31, 39, 31);
    public static final Field COUNT = new Field("count", FieldType.INT32, 1);
    public static final FieldLayout COUNTER = new FieldLayout(List.of(COUNT));

    private static final Pos ONE = new Pos(1, 1, 1);

    public static final BlockTable BLOCKS = new BlockTable(Catalog.of(
            block("stone").build(),
            block("glass").build(),
            block("bedrock").mining(new Mining(false, "core:empty", null, null)).build(),
            block("counter").fields(COUNTER).build(),
            block("weed")
                    .shape(partial(ONE, RotationProfile.NONE, new Hitbox(0.25, 0, 0.25, 0.5, 0.75, 0.5)))
                    .placement(new Placement(true, true, Placement.Grounding.NONE))
                    .build(),
            block("slab")
                    .shape(partial(ONE, RotationProfile.NONE, new Hitbox(0, 0, 0, 1, 0.5, 1)))
                    .build(),
            block("stairs")
                    .shape(partial(
                            ONE,
                            RotationProfile.STAIRS,
                            new Hitbox(0, 0, 0, 1, 0.5, 1),
                            new Hitbox(0, 0.5, 0, 1, 0.5, 0.5)))
                    .build(),
            grounded("torch", Placement.Grounding.ANY)
                    .shape(partial(ONE, RotationProfile.PIPE, new Hitbox(0.125, 0, 0.25, 0.25, 0.75, 0.5)))
                    .build(),
            grounded("stack", Placement.Grounding.ANY)
                    .shape(new Shape(ONE, List.of(Hitbox.UNIT), RotationProfile.PIPE, true, true))
                    .build(),
            block("bench")
                    .shape(partial(new Pos(3, 1, 2), RotationProfile.PANE, new Hitbox(0.25, 0.25, 0.25, 2.5, 0.5, 1.5)))
                    .fields(COUNTER)
                    .build(),
            rug("rug_any", Placement.Grounding.ANY),
            rug("rug_all", Placement.Grounding.ALL),
            rug("rug_origin", Placement.Grounding.ORIGIN)));

    public final World world = new World(HEIGHT, BLOCKS);

    public Sandpit() {
        BOUNDS.forEachColumn(key -> world.grid().add(new Column(ColumnKey.x(key), ColumnKey.z(key), HEIGHT)));
    }

    public static int cell(String name) {
        return cell(name, 0);
    }

    public static int cell(String name, int state) {
        return name.equals("air") ? Cell.AIR : Cell.of(BLOCKS.numberOf("test:" + name), state);
    }

    public static FieldValues count(int value) {
        return FieldValues.zeroed(COUNTER).withLong(COUNT, 0, value);
    }

    public static Pos randomPos(Random random, int radius) {
        return new Pos(random.nextInt(-radius, radius), random.nextInt(-8, radius), random.nextInt(-radius, radius));
    }

    public void set(int x, int y, int z, String name) {
        world.set(x, y, z, cell(name));
    }

    public String at(int x, int y, int z) {
        String name = BLOCKS.of(world.get(x, y, z)).name();
        return name.substring(name.indexOf(':') + 1);
    }

    /** Every cell that is not air, with its fields. */
    public Map<Pos, String> contents() {
        Map<Pos, String> found = new HashMap<>();
        BOUNDS.forEachCell((x, y, z) -> {
            if (world.get(x, y, z) != Cell.AIR || world.grid().storedFields(x, y, z) != null) {
                found.put(
                        new Pos(x, y, z),
                        at(x, y, z) + "/" + Cell.state(world.get(x, y, z)) + "/"
                                + world.grid().storedFields(x, y, z));
            }
        });
        return found;
    }

    /** Seals the open change set and gives it, or null if nothing changed. */
    public ChangeSet seal() {
        ChangeSet changes = world.changes(1, Instant.EPOCH, "test");
        world.seal();
        return changes;
    }

    private static BlockDefinition.Builder block(String name) {
        return BlockDefinition.builder("test:" + name);
    }

    private static BlockDefinition.Builder grounded(String name, Placement.Grounding grounding) {
        return block(name).placement(new Placement(false, true, grounding));
    }

    private static BlockDefinition rug(String name, Placement.Grounding grounding) {
        return grounded(name, grounding)
                .shape(partial(new Pos(2, 1, 1), RotationProfile.NONE, new Hitbox(0, 0, 0, 2, 0.125, 1)))
                .build();
    }

    private static Shape partial(Pos size, RotationProfile rotation, Hitbox... hitboxes) {
        return new Shape(size, List.of(hitboxes), rotation, true, false);
    }
}
