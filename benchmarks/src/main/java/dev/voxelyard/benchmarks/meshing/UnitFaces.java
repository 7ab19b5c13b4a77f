package dev.voxelyard.benchmarks.meshing;

import dev.voxelyard.client.assets.BlockModel.Layer;
import dev.voxelyard.client.mesh.LayerMesh;
import dev.voxelyard.client.mesh.Vertices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a mesh shows, cut into faces of one cell. Two meshes give the same picture if these are the same. */
final class UnitFaces {
    private UnitFaces() {}

    /** How often each face occurs. */
    static Map<Face, Integer> of(Map<Layer, LayerMesh> mesh) {
        Map<Face, Integer> faces = new HashMap<>();
        mesh.forEach((layer, part) -> {
            for (int quad = 0; quad < part.quads(); quad++) {
                cut(layer, part, 4 * quad, faces);
            }
        });
        return faces;
    }

    private static void cut(Layer layer, LayerMesh mesh, int first, Map<Face, Integer> faces) {
        float[][] corners = {mesh.corner(first), mesh.corner(first + 1), mesh.corner(first + 2), mesh.corner(first + 3)
        };
        int facing = mesh.vertices()[Vertices.INTS * first + 4];
        int tint = mesh.vertices()[Vertices.INTS * first + 5] & 0xFF_FFFF;
        int width = cellsBetween(corners[0], corners[1]);
        int height = cellsBetween(corners[0], corners[3]);
        for (int x = 0; x < width; x++) {
            for (int y = 0; y < height; y++) {
                // The texture repeats, so its coordinates count from the tile that the face's middle is in.
                double[] middle = blend(corners, (x + 0.5) / width, (y + 0.5) / height);
                List<String> ring = new ArrayList<>();
                for (int[] corner : new int[][] {{x, y}, {x + 1, y}, {x + 1, y + 1}, {x, y + 1}}) {
                    double[] values = blend(corners, (double) corner[0] / width, (double) corner[1] / height);
                    values[3] -= Math.floor(middle[3]);
                    values[4] -= Math.floor(middle[4]);
                    ring.add(Arrays.toString(Arrays.stream(values)
                            .mapToLong(value -> Math.round(1024 * value))
                            .toArray()));
                }
                Collections.rotate(ring, -ring.indexOf(Collections.min(ring)));
                faces.merge(new Face(layer, mesh.tile(first), facing, tint, ring), 1, Integer::sum);
            }
        }
    }

    private static int cellsBetween(float[] from, float[] to) {
        return (int) Math.max(1, Math.round(Math.hypot(Math.hypot(to[0] - from[0], to[1] - from[1]), to[2] - from[2])));
    }

    private static double[] blend(float[][] corners, double across, double up) {
        double[] values = new double[corners[0].length];
        Arrays.setAll(
                values,
                at -> (1 - up) * ((1 - across) * corners[0][at] + across * corners[1][at])
                        + up * ((1 - across) * corners[3][at] + across * corners[2][at]));
        return values;
    }

    /** Its corners run anticlockwise, each with its position, UV, light and occlusion in 1/1024. */
    record Face(Layer layer, int tile, int facing, int tint, List<String> corners) {}
}
