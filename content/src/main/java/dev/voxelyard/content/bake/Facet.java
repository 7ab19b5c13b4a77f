package dev.voxelyard.content.bake;

import dev.voxelyard.content.bake.BakedModels.Quad;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A face of a block's model before it is turned: four corners, anticlockwise. A triangle repeats its last.
 *
 * @param litFromAbove whether it is shaded as if it faced up, so that both sides of a sprite look alike
 */
record Facet(List<Vec3> corners, List<Float> uvs, Vec3 normal, String texture, boolean litFromAbove, int tint) {
    private static final double FLUSH = 1e-4;

    Facet(List<Vec3> corners, List<Float> uvs, Vec3 normal, String texture, boolean litFromAbove) {
        this(corners, uvs, normal, texture, litFromAbove, Look.WHITE);
    }

    /** Empty for a quad with no area. */
    static Optional<Facet> of(Model.Quad quad) {
        List<Vec3> corners = quad.corners().stream().map(Model.Corner::position).toList();
        Vec3 a = corners.get(2).along(corners.get(0), -1);
        Vec3 b = corners.get(3).along(corners.get(1), -1);
        Vec3 normal =
                new Vec3(a.y() * b.z() - a.z() * b.y(), a.z() * b.x() - a.x() * b.z(), a.x() * b.y() - a.y() * b.x());
        List<Float> uvs = quad.corners().stream()
                .flatMap(corner -> Stream.of(corner.u(), corner.v()))
                .map(value -> (float) Math.max(0, Math.min(1, value)))
                .toList();
        return normal.length() > 1e-9 && Float.isFinite((float) normal.length())
                ? Optional.of(new Facet(corners, uvs, normal.normalised(), quad.texture(), false, quad.tint()))
                : Optional.empty();
    }

    Facet tinted(int other) {
        return new Facet(corners, uvs, normal, texture, litFromAbove, other);
    }

    Quad toQuad(Orientation orientation, int tile) {
        List<Vec3> turned = corners.stream().map(orientation::turn).toList();
        Vec3 facing = orientation.turn(normal).along(orientation.turn(new Vec3(0, 0, 0)), -1);
        return new Quad(
                floats(turned),
                uvs,
                floats(List.of(litFromAbove ? new Vec3(0, 1, 0) : facing)),
                tile,
                tint,
                hiddenBy(turned, facing));
    }

    /** A neighbour can hide only a quad that faces it and lies within the face that their cells share. */
    private static int hiddenBy(List<Vec3> corners, Vec3 normal) {
        for (Direction face : Direction.ALL) {
            double plane = face.x + face.y + face.z > 0 ? 1 : 0;
            if (along(normal, face) > 0.5
                    && corners.stream()
                            .allMatch(corner -> inCell(corner) && Math.abs(along(corner, face) - plane) < FLUSH)) {
                return face.index;
            }
        }
        return -1;
    }

    private static double along(Vec3 vector, Direction direction) {
        return vector.x() * direction.x + vector.y() * direction.y + vector.z() * direction.z;
    }

    private static boolean inCell(Vec3 point) {
        return Math.min(point.x(), Math.min(point.y(), point.z())) > -FLUSH
                && Math.max(point.x(), Math.max(point.y(), point.z())) < 1 + FLUSH;
    }

    private static List<Float> floats(List<Vec3> vectors) {
        return vectors.stream()
                .flatMap(vector -> Stream.of(vector.x(), vector.y(), vector.z()))
                .map(value -> (float) (Math.rint(value * 1e5) / 1e5 + 0.0))
                .toList();
    }
}
