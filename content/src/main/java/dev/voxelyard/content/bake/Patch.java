package dev.voxelyard.content.bake;

import dev.voxelyard.content.bake.BakedModels.Quad;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import java.util.stream.Stream;

/** A textured parallelogram of a model. The texture's lower left corner is at {@code origin}. */
record Patch(Vec3 origin, Vec3 right, Vec3 up, String texture, Mapping mapping) {
    private static final double FLUSH = 1e-4;

    /** How the texture lies on the patch. */
    enum Mapping {
        PLAIN,
        MIRRORED,
        HALF_TURNED;

        List<Float> uvs() {
            return switch (this) {
                case PLAIN -> List.of(0f, 0f, 1f, 0f, 1f, 1f, 0f, 1f);
                case MIRRORED -> List.of(1f, 0f, 0f, 0f, 0f, 1f, 1f, 1f);
                case HALF_TURNED -> List.of(1f, 1f, 0f, 1f, 0f, 0f, 1f, 0f);
            };
        }
    }

    /** False for a patch with no area, such as the edge of a flat box, or with a number that is not finite. */
    boolean isVisible() {
        double area = cross().length();
        return area > 1e-9 && Float.isFinite((float) (area + origin.length() + right.length() + up.length()));
    }

    /**
     * The patch as turned.
     *
     * @param litFromAbove whether it is shaded as if it faced up, so that both sides of a sprite look alike
     */
    Quad toQuad(Orientation orientation, int tile, int tint, boolean litFromAbove) {
        List<Vec3> corners = List.of(
                orientation.turn(origin),
                orientation.turn(origin.along(right, 1)),
                orientation.turn(origin.along(right, 1).along(up, 1)),
                orientation.turn(origin.along(up, 1)));
        Vec3 normal = orientation.turn(cross().normalised()).along(orientation.turn(new Vec3(0, 0, 0)), -1);
        return new Quad(
                floats(corners),
                mapping.uvs(),
                floats(List.of(litFromAbove ? new Vec3(0, 1, 0) : normal)),
                tile,
                tint,
                hiddenBy(corners, normal));
    }

    private Vec3 cross() {
        return new Vec3(
                right.y() * up.z() - right.z() * up.y(),
                right.z() * up.x() - right.x() * up.z(),
                right.x() * up.y() - right.y() * up.x());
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
