package dev.voxelyard.content.bake;

import dev.voxelyard.content.model.GeometryBuilder;
import dev.voxelyard.content.model.Mesh;
import dev.voxelyard.content.model.Vertex;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Turns a mesh into a block's facets. Two triangles that form a parallelogram become one, which halves most models. */
final class MeshFacets {
    private static final double CLOSE = 1e-5;

    private MeshFacets() {}

    static List<Facet> of(Mesh mesh) {
        String texture = mesh.texture().startsWith(Mesh.BLOCK_ATLAS)
                ? mesh.texture().substring(Mesh.BLOCK_ATLAS.length())
                : Look.MISSING_TEXTURE;
        List<Vertex> vertices = mesh.vertices();
        List<Facet> facets = new ArrayList<>();
        int at = 0;
        while (at < vertices.size()) {
            boolean pair = at + 6 <= vertices.size() && isParallelogram(vertices.subList(at, at + 6));
            List<Vertex> corners = List.of(
                    vertices.get(at), vertices.get(at + 1), vertices.get(at + 2), vertices.get(at + (pair ? 5 : 2)));
            List<Vec3> positions = corners.stream().map(Vertex::position).toList();
            Vec3 normal = GeometryBuilder.normalOf(positions.get(0), positions.get(1), positions.get(2));
            facets.add(new Facet(positions, uvs(corners), normal, texture, !mesh.shading()));
            at += pair ? 6 : 3;
        }
        return facets;
    }

    /** Whether the triangles are a, b, c and a, c, d, with d opposite b both in space and on the texture. */
    private static boolean isParallelogram(List<Vertex> six) {
        Vertex a = six.get(0);
        Vertex b = six.get(1);
        Vertex c = six.get(2);
        Vertex d = six.get(5);
        return isSame(six.get(3), a)
                && isSame(six.get(4), c)
                && a.position()
                                .along(c.position(), 1)
                                .along(b.position(), -1)
                                .along(d.position(), -1)
                                .length()
                        < CLOSE
                && Math.hypot(a.u() + c.u() - b.u() - d.u(), a.v() + c.v() - b.v() - d.v()) < CLOSE;
    }

    private static boolean isSame(Vertex one, Vertex other) {
        return one.position().equals(other.position()) && one.u() == other.u() && one.v() == other.v();
    }

    /** A tile cannot repeat within a face, so the face takes the copy under its centre, and is clamped to that. */
    private static List<Float> uvs(List<Vertex> corners) {
        double left = copyUnder(corners, Vertex::u);
        double bottom = copyUnder(corners, Vertex::v);
        return corners.stream()
                .flatMap(corner -> Stream.of(corner.u() - left, corner.v() - bottom))
                .map(value -> (float) Math.max(0, Math.min(1, value)))
                .toList();
    }

    private static double copyUnder(List<Vertex> corners, ToDoubleFunction<Vertex> coordinate) {
        double centre = corners.stream().mapToDouble(coordinate).average().orElse(0);
        return centre >= 0 && centre <= 1 ? 0 : Math.floor(centre);
    }
}
