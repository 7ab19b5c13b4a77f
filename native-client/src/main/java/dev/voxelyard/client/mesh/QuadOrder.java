package dev.voxelyard.client.mesh;

import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.Vec3;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the quads of a translucent mesh in order from back to front. Faces on a grid are ordered exactly by their distance
 * along the axes from the middle of the camera's cell. That order stays the same while the camera stays in its cell or
 * moves beyond the mesh's bounds, so most meshes are seldom sorted.
 */
public final class QuadOrder {
    private static final int[] TRIANGLES = {0, 1, 2, 0, 2, 3};

    private final float[] centres;
    private final Box bounds;
    private @Nullable Vec3 sortedFrom;

    public QuadOrder(LayerMesh mesh) {
        bounds = mesh.bounds();
        centres = new float[3 * mesh.quads()];
        for (int vertex = 0; vertex < 4 * mesh.quads(); vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                centres[3 * (vertex >> 2) + axis] += mesh.position(vertex, axis) / 4;
            }
        }
    }

    /** The indices of the triangles of so many quads, where {@code quadAt} gives the quad to draw in each turn. */
    public static int[] indices(int quads, IntUnaryOperator quadAt) {
        int[] indices = new int[6 * quads];
        Arrays.setAll(indices, at -> 4 * quadAt.applyAsInt(at / 6) + TRIANGLES[at % 6]);
        return indices;
    }

    /** The indices for a camera at {@code eye} in the mesh's coordinates, or null if the last ones still hold. */
    public int @Nullable [] sortFor(Vec3 eye) {
        Vec3 from = new Vec3(
                middle(eye.x(), bounds.minX(), bounds.maxX()),
                middle(eye.y(), bounds.minY(), bounds.maxY()),
                middle(eye.z(), bounds.minZ(), bounds.maxZ()));
        if (from.equals(sortedFrom)) {
            return null;
        }
        sortedFrom = from;
        long[] keys = new long[centres.length / 3];
        for (int quad = 0; quad < keys.length; quad++) {
            double distance = Math.abs(centres[3 * quad] - from.x())
                    + Math.abs(centres[3 * quad + 1] - from.y())
                    + Math.abs(centres[3 * quad + 2] - from.z());
            keys[quad] = (Math.round(distance * 1024) << 32) | quad;
        }
        Arrays.sort(keys);
        return indices(keys.length, turn -> (int) keys[keys.length - 1 - turn]);
    }

    private static double middle(double coordinate, double lowest, double highest) {
        return Math.floor(Math.max(lowest - 1, Math.min(highest + 1, coordinate))) + 0.5;
    }
}
