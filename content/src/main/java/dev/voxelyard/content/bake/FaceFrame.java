package dev.voxelyard.content.bake;

import static dev.voxelyard.engine.space.Direction.NEG_X;
import static dev.voxelyard.engine.space.Direction.NEG_Z;
import static dev.voxelyard.engine.space.Direction.POS_X;
import static dev.voxelyard.engine.space.Direction.POS_Y;
import static dev.voxelyard.engine.space.Direction.POS_Z;

import dev.voxelyard.engine.space.Direction;
import java.util.List;

/** Where an unturned texture's right and top edges point on a face of a cube. */
record FaceFrame(Direction right, Direction up) {
    static FaceFrame of(Direction face) {
        return switch (face) {
            case NEG_X -> new FaceFrame(POS_Z, POS_Y);
            case POS_X -> new FaceFrame(NEG_Z, POS_Y);
            case NEG_Y -> new FaceFrame(POS_X, POS_Z);
            case POS_Y -> new FaceFrame(POS_X, NEG_Z);
            case NEG_Z -> new FaceFrame(NEG_X, POS_Y);
            case POS_Z -> new FaceFrame(POS_X, POS_Y);
        };
    }

    /** The anticlockwise quarter turns that bring a texture's right edge to point in a direction of this plane. */
    int turnsTo(Direction direction) {
        return List.of(right, up, right.opposite(), up.opposite()).indexOf(direction);
    }
}
