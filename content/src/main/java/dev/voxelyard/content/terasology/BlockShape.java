package dev.voxelyard.content.terasology;

import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Vec3;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A shape, in a cell from 0 to 1.
 *
 * @param fullSides the sides that it covers wholly
 */
record BlockShape(String uri, List<Face> faces, Set<Part> fullSides, List<Hitbox> hitboxes, boolean yawSymmetric) {
    /** Four corners, anticlockwise. A triangle repeats its third. */
    record Face(Part part, List<Model.Corner> corners) {
        List<Vec3> points() {
            return corners.stream().map(Model.Corner::position).toList();
        }
    }

    /** The side of a cell that four corners face most nearly. */
    static Direction facing(List<Vec3> corners) {
        Vec3 normal = normal(corners);
        return Collections.max(
                List.of(
                        Direction.POS_Y,
                        Direction.NEG_Y,
                        Direction.NEG_X,
                        Direction.POS_X,
                        Direction.NEG_Z,
                        Direction.POS_Z),
                Comparator.comparingDouble(side -> normal.x() * side.x + normal.y() * side.y + normal.z() * side.z));
    }

    /** It is twice as long as the area is large. */
    static Vec3 normal(List<Vec3> corners) {
        Vec3 a = corners.get(2).along(corners.get(0), -1);
        Vec3 b = corners.get(3).along(corners.get(1), -1);
        return new Vec3(a.y() * b.z() - a.z() * b.y(), a.z() * b.x() - a.x() * b.z(), a.x() * b.y() - a.y() * b.x());
    }

    /** Its faces keep their parts, and so their tiles. */
    BlockShape turned(Orientation turn) {
        return new BlockShape(
                uri,
                faces.stream()
                        .map(face -> new Face(
                                face.part(),
                                face.corners().stream()
                                        .map(corner ->
                                                new Model.Corner(turn.turn(corner.position()), corner.u(), corner.v()))
                                        .toList()))
                        .toList(),
                fullSides.stream()
                        .map(side -> Part.facing(turn.turn(Direction.ALL.get(Part.SIX.indexOf(side)))))
                        .collect(Collectors.toUnmodifiableSet()),
                hitboxes.stream().map(turn::turn).toList(),
                yawSymmetric);
    }

    /** It turns if that shows. */
    RotationProfile rotation() {
        return yawSymmetric ? RotationProfile.NONE : RotationProfile.HORIZONTAL;
    }

    String name() {
        return uri.substring(uri.indexOf(':') + 1);
    }
}
