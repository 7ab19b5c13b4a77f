package dev.voxelyard.client.mesh;

import dev.voxelyard.client.assets.BlockModel;
import dev.voxelyard.client.assets.BlockModel.Face;
import dev.voxelyard.client.assets.BlockModel.Layer;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.Direction;
import java.util.Arrays;
import java.util.Objects;

/**
 * Meshes the cubes of a section, one direction at a time. Faces merge greedily, but only where their shades lie on one
 * plane. Two triangles then interpolate the very same values, so merging never changes the picture.
 */
final class CubeMesher {
    /** How far below the top of its cell a liquid's surface lies. */
    private static final long LIQUID_DROP = FaceFrame.CELL_UP / 8;

    private final Volume volume;
    private final Traits traits;
    private final Shading shading;
    private final MeshWriter output;

    /** For each row of each slice, a bit for each face that is still to be written. Between sections all are 0. */
    private final int[] pending = new int[256];

    /** For each slice, a bit for each row that has had a face. */
    private final int[] usedRows = new int[16];

    /** By the place of a pending face: twice its model, plus 1 if its top is lowered. */
    private final int[] kinds = new int[Section.CELLS];

    private final long[] shades = new long[4 * Section.CELLS];
    private final long[] corners = new long[4];

    CubeMesher(Volume volume, MeshWriter output) {
        this.volume = volume;
        this.traits = volume.traits;
        this.shading = new Shading(volume);
        this.output = output;
    }

    /** Meshes the volume as the section {@code dy} of its slab. */
    void mesh(int dy, boolean mergeLiquids) {
        for (FaceFrame frame : FaceFrame.ALL) {
            findFaces(frame);
            for (int slice = 0; slice < 16; slice++) {
                for (int rows = usedRows[slice]; rows != 0; rows &= rows - 1) {
                    int row = 16 * slice + Integer.numberOfTrailingZeros(rows);
                    while (pending[row] != 0) {
                        merge(frame, 16 * row + Integer.numberOfTrailingZeros(pending[row]), dy, mergeLiquids);
                    }
                }
                usedRows[slice] = 0;
            }
        }
    }

    private void findFaces(FaceFrame frame) {
        for (int exposed = 0; exposed < volume.exposedRows(); exposed++) {
            int row = volume.exposedRow(exposed);
            int y = row / Volume.SIDE - 1;
            int z = row % Volume.SIDE - 1;
            for (int cubes = volume.uncovered(row, frame.normal.index); cubes != 0; cubes &= cubes - 1) {
                int x = Integer.numberOfTrailingZeros(cubes) - 1;
                addFace(frame, Volume.SIDE * row + x + 1, frame.placeOf(x, y, z));
            }
        }
    }

    private void addFace(FaceFrame frame, int index, int place) {
        int cube = volume.traitsAt(index);
        if (traits.hides(volume.traitsAt(index + frame.outward), cube)) {
            return;
        }
        BlockModel model = traits.model(Traits.modelOf(cube));
        boolean lowered = model.liquid()
                && frame.normal != Direction.NEG_Y
                && !traits.hides(volume.traitsAt(index + Volume.STEP_Y), cube);
        kinds[place] = 2 * Traits.modelOf(cube) + (lowered ? 1 : 0);
        pending[place >> 4] |= 1 << (place & 15);
        usedRows[place >> 8] |= 1 << ((place >> 4) & 15);
        if (model.shadeless()) {
            Arrays.fill(shades, 4 * place, 4 * place + 4, 0);
        } else {
            shading.face(index, frame, model.ambientOcclusion() && !model.liquid(), shades, 4 * place);
        }
    }

    /** Translucent faces are sorted by their centres, which goes wrong for large ones, so most stay single. */
    private void merge(FaceFrame frame, int place, int dy, boolean mergeLiquids) {
        BlockModel model = traits.model(kinds[place] >> 1);
        int width = 1;
        int height = 1;
        if ((model.layer() != Layer.TRANSLUCENT || (mergeLiquids && model.liquid())) && continues(place, 0, 0)) {
            int longest = Integer.numberOfTrailingZeros(~(pending[place >> 4] >> (place & 15)));
            while (width < longest && continues(place, width, 0)) {
                width++;
            }
            while (((place >> 4) & 15) + height < 16 && rowContinues(place, width, height)) {
                height++;
            }
        }
        for (int row = 0; row < height; row++) {
            pending[(place >> 4) + row] &= ~span(place, width);
        }
        write(frame, model, place, width, height, dy);
    }

    private boolean rowContinues(int place, int width, int up) {
        if ((~pending[(place >> 4) + up] & span(place, width)) != 0) {
            return false;
        }
        for (int across = 0; across < width; across++) {
            if (!continues(place, across, up)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether the pending face so far from the one at {@code place} is of its kind, and carries its shading on. All five
     * parts of a shade are compared at once: as the faces between have passed, none is off by as much as a byte.
     */
    private boolean continues(int place, int across, int up) {
        int other = place + across + 16 * up;
        long rightward = shades[4 * place + 1] - shades[4 * place];
        long upward = shades[4 * place + 3] - shades[4 * place];
        long expected = shades[4 * place] + across * rightward + up * upward;
        long misfit = (shades[4 * other] ^ expected)
                | (shades[4 * other + 1] ^ (expected + rightward))
                | (shades[4 * other + 2] ^ (expected + rightward + upward))
                | (shades[4 * other + 3] ^ (expected + upward));
        return (misfit | (kinds[other] ^ kinds[place])) == 0;
    }

    private void write(FaceFrame frame, BlockModel model, int place, int width, int height, int dy) {
        int direction = frame.normal.index;
        Face face = Objects.requireNonNull(model.cube()).get(direction);
        int topLeft = place + 16 * (height - 1);
        corners[0] = shades[4 * place];
        corners[1] = shades[4 * (place + width - 1) + 1];
        corners[2] = shades[4 * (topLeft + width - 1) + 2];
        corners[3] = shades[4 * topLeft + 3];
        MeshWriter.Buffer buffer = output.of(model.layer());
        buffer.begin(
                traits.dense ? face.tile() : face.sparseTile(),
                traits.facing(kinds[place] >> 1, direction),
                face.tint(),
                corners);

        long drop = (kinds[place] & 1) * LIQUID_DROP;
        long start = frame.pointOf(place) + 16L * dy * FaceFrame.CELL_UP;
        long bottom = frame.normal == Direction.POS_Y ? start - drop : start;
        long top = start + height * frame.pointUp - drop;
        long across = width * frame.pointRight;
        int turn = face.turn();
        int u = (turn & 1) == 0 ? width : height;
        int v = (turn & 1) == 0 ? height : width;
        writeCorner(buffer, turn, bottom, 0, u, v);
        writeCorner(buffer, turn, bottom + across, 1, u, v);
        writeCorner(buffer, turn, top + across, 2, u, v);
        writeCorner(buffer, turn, top, 3, u, v);
    }

    /** The texture repeats {@code u} by {@code v} times, and its lower left corner is the quad's corner {@code turn}. */
    private void writeCorner(MeshWriter.Buffer buffer, int turn, long point, int corner, int u, int v) {
        int ofTexture = (corner - turn) & 3;
        buffer.corner(
                corner,
                (int) point & 0xFFFF,
                (int) (point >> FaceFrame.POINT_BITS) & 0xFFFF,
                (int) (point >> (2 * FaceFrame.POINT_BITS)),
                (Vertices.UV_OFFSET + u * ((ofTexture ^ (ofTexture >> 1)) & 1)) * Vertices.UV_SCALE,
                (Vertices.UV_OFFSET + v * (ofTexture >> 1)) * Vertices.UV_SCALE,
                corners[corner]);
    }

    private static int span(int place, int width) {
        return ((1 << width) - 1) << (place & 15);
    }
}
