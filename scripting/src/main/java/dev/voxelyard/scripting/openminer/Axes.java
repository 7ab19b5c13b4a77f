package dev.voxelyard.scripting.openminer;

import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import java.util.stream.Stream;

/** Converts from and to OpenMiner's axes, in which X points east, Y north and Z up. The engine's Z points south. */
public final class Axes {
    /** Four turns about the block's own top, for each of six ways that the top can point. */
    static final RotationProfile ROTATIONS = new RotationProfile(
            "any",
            Stream.of(
                            Orientation.IDENTITY,
                            new Orientation(Direction.POS_X, Direction.NEG_Y, Direction.NEG_Z),
                            new Orientation(Direction.POS_X, Direction.NEG_Z, Direction.POS_Y),
                            new Orientation(Direction.POS_X, Direction.POS_Z, Direction.NEG_Y),
                            new Orientation(Direction.POS_Y, Direction.NEG_X, Direction.POS_Z),
                            new Orientation(Direction.NEG_Y, Direction.POS_X, Direction.POS_Z))
                    .flatMap(tilt -> RotationProfile.PANE.orientations().stream()
                            .map(turn ->
                                    new Orientation(tilt.turn(turn.x()), tilt.turn(turn.y()), tilt.turn(turn.z()))))
                    .toList(),
            RotationProfile.Aim.X_TO_PLAYER);

    private Axes() {}

    /** The engine's cell for a mod's. */
    public static Pos cell(int x, int y, int z) {
        return new Pos(x, z, -y - 1);
    }

    /** A mod's y for the engine's cell. */
    public static int north(Pos cell) {
        return -cell.z() - 1;
    }

    static Vec3 offset(double[] xyz) {
        return new Vec3(xyz[0], xyz[2], 0 - xyz[1]);
    }

    /** From x, y, z, width, depth and height. */
    static Hitbox box(double[] box) {
        return Hitbox.between(box[0], box[2], 1 - box[1] - box[4], box[0] + box[3], box[2] + box[5], 1 - box[1]);
    }
}
