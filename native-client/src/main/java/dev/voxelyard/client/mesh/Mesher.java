package dev.voxelyard.client.mesh;

import dev.voxelyard.client.assets.BlockModel.Layer;
import dev.voxelyard.client.assets.ModelTable;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Map;

/** Turns slabs into the very quads that the web viewer's mesher makes. It belongs to one thread at a time. */
public final class Mesher {
    private final MeshWriter output = new MeshWriter();
    private final ModelTable table;
    private final Volume volume;
    private final CubeMesher cubes;
    private final QuadCopier quads;

    /** With {@code dense}, the faces between blocks whose culling is optional are drawn. */
    public Mesher(ModelTable table, boolean dense) {
        this.table = table;
        volume = new Volume(new ModelTraits(table, dense));
        cubes = new CubeMesher(volume, output);
        quads = new QuadCopier(volume, output);
    }

    /** Gives the layers that have quads. */
    public Map<Layer, LayerMesh> mesh(Slab slab) {
        // Faces of one liquid blend alike in any order, so they can merge while nothing else is sorted among them.
        boolean mergeLiquids = !hasSeveralTranslucentModels(slab);
        for (int dy = 0; dy < SlabPlace.SECTIONS; dy++) {
            if (slab.cells(0, dy, 0).mayHold(cell -> table.modelOf(cell).isVisible())) {
                volume.fill(slab, dy);
                cubes.mesh(dy, mergeLiquids);
                quads.copy(slab.place(), dy);
            }
        }
        return output.take();
    }

    private boolean hasSeveralTranslucentModels(Slab slab) {
        IntSet found = new IntOpenHashSet();
        for (int dy = 0; dy < SlabPlace.SECTIONS; dy++) {
            if (slab.cells(0, dy, 0).mayHold(cell -> {
                int model = volume.traits.modelOf(cell);
                return volume.traits.model(model).layer() == Layer.TRANSLUCENT && found.add(model) && found.size() > 1;
            })) {
                return true;
            }
        }
        return false;
    }
}
