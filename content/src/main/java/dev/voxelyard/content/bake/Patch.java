package dev.voxelyard.content.bake;

import dev.voxelyard.engine.space.Vec3;
import java.util.List;

/** A textured parallelogram of a model. The texture's lower left corner is at {@code origin}. */
record Patch(Vec3 origin, Vec3 right, Vec3 up, String texture, Mapping mapping) {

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

    Facet toFacet(boolean litFromAbove) {
        List<Vec3> corners =
                List.of(origin, origin.along(right, 1), origin.along(right, 1).along(up, 1), origin.along(up, 1));
        return new Facet(corners, mapping.uvs(), cross().normalised(), texture, litFromAbove);
    }

    private Vec3 cross() {
        return new Vec3(
                right.y() * up.z() - right.z() * up.y(),
                right.z() * up.x() - right.x() * up.z(),
                right.x() * up.y() - right.y() * up.x());
    }
}
