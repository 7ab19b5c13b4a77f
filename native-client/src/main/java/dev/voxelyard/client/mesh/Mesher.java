package dev.voxelyard.client.mesh;

import dev.voxelyard.client.assets.BlockModel.Layer;
import dev.voxelyard.client.assets.ModelTable;
import dev.voxelyard.engine.grid.Section;
import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns slabs into the very quads that the web viewer's mesher makes. It belongs to one thread at a time. */
public final class Mesher {
    private final MeshWriter output = new MeshWriter();
    private final Traits traits;
    private final Volume volume;
    private final CubeMesher cubes;
    private final QuadCopier quads;

    /** With {@code dense}, the faces between blocks whose culling is optional are drawn. */
    public Mesher(ModelTable table, boolean dense) {
        traits = new Traits(table, dense);
        volume = new Volume(traits);
        cubes = new CubeMesher(volume, output);
        quads = new QuadCopier(volume, output);
    }

    /** Gives the layers that have quads. */
    public Map<Layer, LayerMesh> mesh(Slab slab) {
        // Sections of traits in place of cells: a model is looked up once for each entry of a palette.
        Section[] sections = new Section[Slab.COUNT];
        List<Section> own = IntStream.range(0, SlabPlace.SECTIONS)
                .mapToObj(dy -> traitsOf(slab, sections, 0, dy, 0))
                .toList();
        // Faces of one liquid blend alike in any order, so they can merge while nothing else is sorted among them.
        boolean mergeLiquids = !hasSeveralTranslucentModels(own);
        for (int dy = 0; dy < SlabPlace.SECTIONS; dy++) {
            if (own.get(dy).mayHold(cell -> (cell & (Traits.CUBE | Traits.HAS_QUADS)) != 0)) {
                for (int around = 0; around < 27; around++) {
                    traitsOf(slab, sections, around % 3 - 1, dy + around / 9 - 1, around / 3 % 3 - 1);
                }
                volume.fill(slab, sections, dy);
                cubes.mesh(dy, mergeLiquids);
                quads.copy(slab.place(), dy);
            }
        }
        return output.take();
    }

    private Section traitsOf(Slab slab, Section[] known, int dx, int dy, int dz) {
        int at = Slab.indexOf(dx, dy, dz);
        if (known[at] == null) {
            known[at] = slab.cells(dx, dy, dz).map(traits::of);
        }
        return known[at];
    }

    private static boolean hasSeveralTranslucentModels(List<Section> sections) {
        IntSet found = new IntArraySet();
        return sections.stream()
                .anyMatch(section -> section.mayHold(
                        cell -> (cell & Traits.TRANSLUCENT) != 0 && found.add(cell) && found.size() > 1));
    }
}
