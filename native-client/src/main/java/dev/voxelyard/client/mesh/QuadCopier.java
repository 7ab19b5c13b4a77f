package dev.voxelyard.client.mesh;

import dev.voxelyard.client.assets.BlockModel;
import dev.voxelyard.client.assets.BlockModel.Quad;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Copies the quads of a section's models that are not cubes, and shades their corners. */
final class QuadCopier {
    private static final long UNKNOWN = -1;

    private final Volume volume;
    private final Shading shading;
    private final MeshWriter output;
    private final Int2ObjectOpenHashMap<Stencil> stencils = new Int2ObjectOpenHashMap<>();
    private final long[] corners = new long[4];

    QuadCopier(Volume volume, MeshWriter output) {
        this.volume = volume;
        this.shading = new Shading(volume);
        this.output = output;
    }

    /** Meshes the volume as the section {@code dy} of a slab. */
    void copy(SlabPlace place, int dy) {
        for (int exposed = 0; exposed < volume.exposedRows(); exposed++) {
            int row = volume.exposedRow(exposed);
            for (int cells = volume.withQuads(row); cells != 0; cells &= cells - 1) {
                copy(place, dy, Integer.numberOfTrailingZeros(cells) - 1, row / Volume.SIDE - 1, row % Volume.SIDE - 1);
            }
        }
    }

    private void copy(SlabPlace place, int dy, int x, int y, int z) {
        int index = Volume.index(x, y, z);
        int owner = volume.traitsAt(index);
        BlockModel model = volume.traits.model(Traits.modelOf(owner));
        Stencil stencil = stencilOf(Traits.modelOf(owner));
        double shiftedX = x;
        double shiftedZ = z;
        if (model.scatter()) {
            // At most an eighth of a cell, so that plants do not stand in rows.
            int hash = (((place.x() + x) * 73856093)
                            ^ ((place.y() + 16 * dy + y) * 19349663)
                            ^ ((place.z() + z) * 83492791))
                    * 0x9E3779B1;
            shiftedX += ((hash >>> 28) - 8) / 64.0;
            shiftedZ += (((hash >>> 24) & 15) - 8) / 64.0;
        }
        boolean occluded = model.ambientOcclusion() && !model.scatter();
        Arrays.fill(stencil.shades, model.shadeless() ? 0 : UNKNOWN);
        MeshWriter.Buffer buffer = output.of(model.layer());
        for (int number = 0; number < stencil.facings.length; number++) {
            Quad quad = model.quads().get(number);
            if (quad.hiddenBy() >= 0
                    && volume.traits.hides(volume.traitsAt(index + Volume.step(quad.hiddenBy())), owner)) {
                continue;
            }
            for (int corner = 0; corner < 4; corner++) {
                int first = stencil.firstAlike[4 * number + corner];
                if (stencil.shades[first] == UNKNOWN) {
                    int normal = 3 * (first >> 2);
                    stencil.shades[first] = shading.point(
                            index,
                            shiftedX + stencil.positions[3 * first] + stencil.normals[normal] / 2,
                            y + stencil.positions[3 * first + 1] + stencil.normals[normal + 1] / 2,
                            shiftedZ + stencil.positions[3 * first + 2] + stencil.normals[normal + 2] / 2,
                            occluded);
                }
                corners[corner] = stencil.shades[first];
            }
            buffer.begin(quad.tile(), stencil.facings[number], quad.tint(), corners);
            for (int corner = 0; corner < 4; corner++) {
                int at = 4 * number + corner;
                buffer.corner(
                        corner,
                        Vertices.position(shiftedX + stencil.positions[3 * at]),
                        Vertices.position(y + stencil.positions[3 * at + 1] + 16 * dy),
                        Vertices.position(shiftedZ + stencil.positions[3 * at + 2]),
                        stencil.uvs[2 * at],
                        stencil.uvs[2 * at + 1],
                        corners[corner]);
            }
        }
    }

    private Stencil stencilOf(int model) {
        Stencil stencil = stencils.get(model);
        if (stencil == null) {
            stencil = new Stencil(volume.traits.model(model));
            stencils.put(model, stencil);
        }
        return stencil;
    }

    /** A model's quads in flat arrays, whose corners are numbered through all the quads. */
    private static final class Stencil {
        final double[] positions;
        final double[] normals;
        final int[] uvs;
        final int[] facings;

        /** By corner: the first with the same position and normal, and so the same shade. */
        final int[] firstAlike;

        /** By corner, for the cell that is being copied. */
        final long[] shades;

        Stencil(BlockModel model) {
            List<Quad> quads = model.quads();
            positions = quads.stream()
                    .flatMap(quad -> quad.positions().stream())
                    .mapToDouble(part -> part)
                    .toArray();
            normals = quads.stream()
                    .flatMap(quad -> quad.normal().stream())
                    .mapToDouble(part -> part)
                    .toArray();
            uvs = quads.stream()
                    .flatMap(quad -> quad.uvs().stream())
                    .mapToInt(Vertices::uv)
                    .toArray();
            facings = new int[quads.size()];
            Arrays.setAll(
                    facings, at -> Vertices.facing(normals[3 * at], normals[3 * at + 1], normals[3 * at + 2], model));
            shades = new long[4 * quads.size()];
            firstAlike = new int[shades.length];
            Map<List<List<Double>>, Integer> seen = new HashMap<>();
            Arrays.setAll(firstAlike, corner -> {
                Quad quad = quads.get(corner / 4);
                List<Double> position = quad.positions().subList(3 * (corner % 4), 3 * (corner % 4) + 3);
                return seen.computeIfAbsent(List.of(position, quad.normal()), key -> corner);
            });
        }
    }
}
