package dev.voxelyard.client.mesh;

import dev.voxelyard.client.assets.BlockModel;
import dev.voxelyard.client.assets.BlockModel.Culling;
import dev.voxelyard.client.assets.BlockModel.Layer;
import dev.voxelyard.client.assets.ModelTable;
import dev.voxelyard.engine.space.Direction;
import java.util.Arrays;

/** What the mesher asks of a cell, in one int: its <em>traits</em> are its model's index in bits 8-30, and these flags. */
final class Traits {
    /** Hides every face that touches it. */
    static final int OPAQUE = 1;

    static final int CUBE = 2;
    static final int HAS_QUADS = 4;

    /** The cubes of its group hide its faces. */
    static final int CULLS = 8;

    static final int TRANSLUCENT = 16;
    static final int OCCLUDES_BIT = 7;

    /** Darkens the corners that it touches. */
    static final int OCCLUDES = 1 << OCCLUDES_BIT;

    static final int PASSES_LIGHT = 1 << 31;

    final boolean dense;
    private final ModelTable table;
    private final BlockModel[] models;
    private final int[] byModel;
    private final int[] facings;

    Traits(ModelTable table, boolean dense) {
        this.table = table;
        this.dense = dense;
        models = table.models().toArray(BlockModel[]::new);
        byModel = new int[models.length];
        Arrays.setAll(byModel, model -> (model << 8) | (model == table.unknown() ? OPAQUE : flagsOf(models[model])));
        facings = new int[6 * models.length];
        Arrays.setAll(facings, at -> {
            Direction normal = Direction.ALL.get(at % 6);
            return Vertices.facing(normal.x, normal.y, normal.z, models[at / 6]);
        });
    }

    static int modelOf(int traits) {
        return (traits & ~PASSES_LIGHT) >> 8;
    }

    int of(int cell) {
        return byModel[table.indexOf(cell)];
    }

    BlockModel model(int model) {
        return models[model];
    }

    /** The {@link Vertices#facing} of a cube's face. */
    int facing(int model, int direction) {
        return facings[6 * model + direction];
    }

    /** Whether one cell hides a face of another that touches it, by their traits. */
    boolean hides(int neighbour, int owner) {
        return (neighbour & OPAQUE) != 0
                || ((neighbour & CUBE) != 0
                        && (owner & CULLS) != 0
                        && models[modelOf(neighbour)].group() == models[modelOf(owner)].group());
    }

    private int flagsOf(BlockModel model) {
        boolean cube = model.cube() != null;
        return (cube ? CUBE : 0)
                | (cube && model.layer() == Layer.OPAQUE ? OPAQUE : 0)
                | (cube && !model.passesLight() && model.layer() != Layer.TRANSLUCENT ? OCCLUDES : 0)
                | (model.quads().isEmpty() ? 0 : HAS_QUADS)
                | (model.culling() == Culling.DEFAULT || (model.culling() == Culling.OPTIONAL && !dense) ? CULLS : 0)
                | (model.layer() == Layer.TRANSLUCENT ? TRANSLUCENT : 0)
                | (model.passesLight() ? PASSES_LIGHT : 0);
    }
}
