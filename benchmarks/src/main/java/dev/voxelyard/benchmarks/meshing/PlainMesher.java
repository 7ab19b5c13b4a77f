package dev.voxelyard.benchmarks.meshing;

import dev.voxelyard.client.assets.BlockModel;
import dev.voxelyard.client.assets.BlockModel.Culling;
import dev.voxelyard.client.assets.BlockModel.Face;
import dev.voxelyard.client.assets.BlockModel.Layer;
import dev.voxelyard.client.assets.BlockModel.Quad;
import dev.voxelyard.client.assets.ModelTable;
import dev.voxelyard.client.mesh.LayerMesh;
import dev.voxelyard.client.mesh.MeshWriter;
import dev.voxelyard.client.mesh.Slab;
import dev.voxelyard.client.mesh.SlabPlace;
import dev.voxelyard.client.mesh.Vertices;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.Direction;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The yardstick: a quad for each face that no neighbour hides, with the real mesher's light and its writer of vertices. It
 * takes the usual care. It skips empty sections, copies each of the others once with its borders, keeps what it asks of
 * models in arrays, and allocates nothing for a cell or a face.
 */
final class PlainMesher {
    /** By direction: where an unturned texture's right and top edges point. */
    private static final List<Direction> RIGHT = List.of(
            Direction.POS_Z, Direction.NEG_Z, Direction.POS_X, Direction.POS_X, Direction.NEG_X, Direction.POS_X);

    private static final List<Direction> UP = List.of(
            Direction.POS_Y, Direction.POS_Y, Direction.POS_Z, Direction.NEG_Z, Direction.POS_Y, Direction.POS_Y);

    /** By corner, anticlockwise from the lower left. */
    private static final int[] IS_RIGHT = {0, 1, 1, 0};

    private static final int[] IS_TOP = {0, 0, 1, 1};

    private final MeshWriter output = new MeshWriter();
    private final long[] shades = new long[4];
    private final ModelTable table;
    private final boolean dense;
    private final PlainVolume volume;

    /** By model, then by quad: the positions, the UVs and the normal. */
    private final double[][][] quadNumbers;

    /** By model, then by face or quad. */
    private final int[][] facings;

    PlainMesher(ModelTable table, boolean dense) {
        this.table = table;
        this.dense = dense;
        volume = new PlainVolume(table);
        quadNumbers = table.models().stream()
                .map(model -> model.quads().stream().map(PlainMesher::numbersOf).toArray(double[][]::new))
                .toArray(double[][][]::new);
        facings = table.models().stream().map(PlainMesher::facingsOf).toArray(int[][]::new);
    }

    Map<Layer, LayerMesh> mesh(Slab slab) {
        for (int dy = 0; dy < SlabPlace.SECTIONS; dy++) {
            if (slab.cells(0, dy, 0).mayHold(cell -> table.modelOf(cell).isVisible())) {
                volume.fill(slab, dy);
                meshSection(slab.place(), 16 * dy);
            }
        }
        return output.take();
    }

    private void meshSection(SlabPlace place, int baseY) {
        for (int cell = 0; cell < Section.CELLS; cell++) {
            int x = cell & 15;
            int y = cell >> 8;
            int z = (cell >> 4) & 15;
            int index = PlainVolume.index(x, y, z);
            BlockModel model = volume.model(index);
            List<Face> cube = model.cube();
            if (cube != null) {
                for (int direction = 0; direction < 6; direction++) {
                    if (!hides(index + PlainVolume.step(direction), model)) {
                        addFace(index, cube.get(direction), Direction.ALL.get(direction), x, baseY + y, z);
                    }
                }
            } else if (quadNumbers[volume.modelIndex(index)].length > 0) {
                int hash = (((place.x() + x) * 73856093)
                                ^ ((place.y() + baseY + y) * 19349663)
                                ^ ((place.z() + z) * 83492791))
                        * 0x9E3779B1;
                double shiftX = model.scatter() ? ((hash >>> 28) - 8) / 64.0 : 0;
                double shiftZ = model.scatter() ? (((hash >>> 24) & 15) - 8) / 64.0 : 0;
                addQuads(index, x + shiftX, y, z + shiftZ, baseY);
            }
        }
    }

    private boolean hides(int index, BlockModel model) {
        if (volume.isOpaque(index)) {
            return true;
        }
        BlockModel other = volume.model(index);
        return other.cube() != null
                && other.group() == model.group()
                && (model.culling() == Culling.DEFAULT || (model.culling() == Culling.OPTIONAL && !dense));
    }

    private void addFace(int index, Face face, Direction normal, int x, int y, int z) {
        BlockModel model = volume.model(index);
        Direction right = RIGHT.get(normal.index);
        Direction up = UP.get(normal.index);
        int front = index + PlainVolume.step(normal.index);
        int own = volume.faceLight(index, front);
        for (int corner = 0; corner < 4; corner++) {
            int across = (2 * IS_RIGHT[corner] - 1) * PlainVolume.step(right.index);
            int above = (2 * IS_TOP[corner] - 1) * PlainVolume.step(up.index);
            shades[corner] = model.shadeless()
                    ? 0
                    : volume.cornerShade(front, across, above, own, model.ambientOcclusion() && !model.liquid());
        }
        boolean lowered = model.liquid() && !hides(index + PlainVolume.step(Direction.POS_Y.index), model);
        MeshWriter.Buffer buffer = output.of(model.layer());
        buffer.begin(
                dense ? face.tile() : face.sparseTile(),
                facings[volume.modelIndex(index)][normal.index],
                face.tint(),
                shades);
        for (int corner = 0; corner < 4; corner++) {
            int across = 2 * IS_RIGHT[corner] - 1;
            int above = 2 * IS_TOP[corner] - 1;
            int top = (1 + normal.y + across * right.y + above * up.y) >> 1;
            int ofTexture = (corner - face.turn()) & 3;
            buffer.corner(
                    corner,
                    Vertices.position(x + ((1 + normal.x + across * right.x + above * up.x) >> 1)),
                    Vertices.position(y + (lowered ? 0.875 * top : top)),
                    Vertices.position(z + ((1 + normal.z + across * right.z + above * up.z) >> 1)),
                    Vertices.uv(IS_RIGHT[ofTexture]),
                    Vertices.uv(IS_TOP[ofTexture]),
                    shades[corner]);
        }
    }

    private void addQuads(int index, double x, int y, double z, int baseY) {
        BlockModel model = volume.model(index);
        MeshWriter.Buffer buffer = output.of(model.layer());
        for (int number = 0; number < model.quads().size(); number++) {
            Quad quad = model.quads().get(number);
            if (quad.hiddenBy() >= 0 && hides(index + PlainVolume.step(quad.hiddenBy()), model)) {
                continue;
            }
            double[] numbers = quadNumbers[volume.modelIndex(index)][number];
            for (int corner = 0; corner < 4; corner++) {
                shades[corner] = model.shadeless()
                        ? 0
                        : volume.pointShade(
                                index,
                                x + numbers[3 * corner] + numbers[20] / 2,
                                y + numbers[3 * corner + 1] + numbers[21] / 2,
                                z + numbers[3 * corner + 2] + numbers[22] / 2,
                                model.ambientOcclusion() && !model.scatter());
            }
            buffer.begin(quad.tile(), facings[volume.modelIndex(index)][number], quad.tint(), shades);
            for (int corner = 0; corner < 4; corner++) {
                buffer.corner(
                        corner,
                        Vertices.position(x + numbers[3 * corner]),
                        Vertices.position(y + numbers[3 * corner + 1] + baseY),
                        Vertices.position(z + numbers[3 * corner + 2]),
                        Vertices.uv(numbers[12 + 2 * corner]),
                        Vertices.uv(numbers[13 + 2 * corner]),
                        shades[corner]);
            }
        }
    }

    private static double[] numbersOf(Quad quad) {
        return Stream.of(quad.positions(), quad.uvs(), quad.normal())
                .flatMap(List::stream)
                .mapToDouble(part -> part)
                .toArray();
    }

    private static int[] facingsOf(BlockModel model) {
        if (model.cube() != null) {
            return Direction.ALL.stream()
                    .mapToInt(normal -> Vertices.facing(normal.x, normal.y, normal.z, model))
                    .toArray();
        }
        return model.quads().stream()
                .map(Quad::normal)
                .mapToInt(normal -> Vertices.facing(normal.get(0), normal.get(1), normal.get(2), model))
                .toArray();
    }
}
