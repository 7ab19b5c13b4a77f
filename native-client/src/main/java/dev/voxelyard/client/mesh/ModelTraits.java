package dev.voxelyard.client.mesh;

import dev.voxelyard.client.assets.BakedBlock;
import dev.voxelyard.client.assets.BlockModel;
import dev.voxelyard.client.assets.BlockModel.Culling;
import dev.voxelyard.client.assets.BlockModel.Layer;
import dev.voxelyard.client.assets.ModelTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.Direction;
import java.util.Arrays;
import java.util.List;

/** What the mesher asks of a model, worked out once and kept in arrays by the model's index. */
final class ModelTraits {
    /** Hides every face that touches it. */
    static final int OPAQUE = 1;

    static final int CUBE = 2;

    /** A cube that can be seen through, and whose faces the cubes of its group hide. */
    static final int JOINS = 4;

    static final int HAS_QUADS = 8;
    static final int PASSES_LIGHT = 16;

    /** Darkens the corners that it touches. */
    static final int OCCLUDES = 32;

    final ModelTable table;
    final boolean dense;
    private final BlockModel[] models;
    private final int[] flags;
    private final int[] facings;

    /** By block number: its model, or -1 if that depends on the state. */
    private final int[] onlyModels;

    ModelTraits(ModelTable table, boolean dense) {
        this.table = table;
        this.dense = dense;
        models = table.models().toArray(BlockModel[]::new);
        flags = Arrays.stream(models).mapToInt(this::flagsOf).toArray();
        flags[table.unknown()] = OPAQUE;
        facings = new int[6 * models.length];
        Arrays.setAll(facings, at -> {
            Direction normal = Direction.ALL.get(at % 6);
            return Vertices.facing(normal.x, normal.y, normal.z, models[at / 6]);
        });
        onlyModels = table.blocks().stream().mapToInt(ModelTraits::onlyModelOf).toArray();
    }

    int modelOf(int cell) {
        int model = Cell.block(cell) < onlyModels.length ? onlyModels[Cell.block(cell)] : -1;
        return model >= 0 ? model : table.indexOf(cell);
    }

    BlockModel model(int model) {
        return models[model];
    }

    int flags(int model) {
        return flags[model];
    }

    /** The {@link Vertices#facing} of a cube's face. */
    int facing(int model, int direction) {
        return facings[6 * model + direction];
    }

    /** Whether one model hides a face of another that touches it. */
    boolean hides(int neighbour, BlockModel model) {
        return (flags[neighbour] & OPAQUE) != 0
                || ((flags[neighbour] & CUBE) != 0 && models[neighbour].group() == model.group() && culls(model));
    }

    private boolean culls(BlockModel model) {
        return model.culling() == Culling.DEFAULT || (model.culling() == Culling.OPTIONAL && !dense);
    }

    private int flagsOf(BlockModel model) {
        int flags = (model.quads().isEmpty() ? 0 : HAS_QUADS) | (model.passesLight() ? PASSES_LIGHT : 0);
        if (model.cube() == null) {
            return flags;
        }
        return flags
                | CUBE
                | (model.layer() == Layer.OPAQUE ? OPAQUE : culls(model) ? JOINS : 0)
                | (!model.passesLight() && model.layer() != Layer.TRANSLUCENT ? OCCLUDES : 0);
    }

    private static int onlyModelOf(BakedBlock block) {
        List<Integer> models =
                block.models().stream().flatMap(List::stream).distinct().toList();
        return models.size() == 1 && !block.extended() ? models.get(0) : -1;
    }
}
