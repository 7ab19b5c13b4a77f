package dev.voxelyard.engine.block;

import static dev.voxelyard.engine.space.Direction.NEG_X;
import static dev.voxelyard.engine.space.Direction.NEG_Y;
import static dev.voxelyard.engine.space.Direction.NEG_Z;
import static dev.voxelyard.engine.space.Direction.POS_X;
import static dev.voxelyard.engine.space.Direction.POS_Y;
import static dev.voxelyard.engine.space.Direction.POS_Z;

import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The orientations that a block can take, by rotation index, and how placing it picks one. */
public record RotationProfile(String name, List<Orientation> orientations, Aim aim) {
    private static final List<Orientation> AROUND_Y = List.of(
            Orientation.IDENTITY,
            new Orientation(NEG_Z, POS_Y, POS_X),
            new Orientation(NEG_X, POS_Y, NEG_Z),
            new Orientation(POS_Z, POS_Y, NEG_X));
    private static final List<Orientation> UPSIDE_DOWN = List.of(
            new Orientation(NEG_X, NEG_Y, POS_Z),
            new Orientation(POS_Z, NEG_Y, POS_X),
            new Orientation(POS_X, NEG_Y, NEG_Z),
            new Orientation(NEG_Z, NEG_Y, NEG_X));

    public static final RotationProfile NONE = new RotationProfile("none", List.of(Orientation.IDENTITY), Aim.FIXED);
    public static final RotationProfile PANE = new RotationProfile("pane", AROUND_Y, Aim.FRONT_TO_PLAYER);
    public static final RotationProfile LADDER = new RotationProfile("ladder", AROUND_Y, Aim.FRONT_FROM_FACE);
    public static final RotationProfile STAIRS = new RotationProfile(
            "stairs", Stream.concat(AROUND_Y.stream(), UPSIDE_DOWN.stream()).toList(), Aim.FRONT_TO_PLAYER);
    public static final RotationProfile HORIZONTAL = new RotationProfile("horizontal", AROUND_Y, Aim.BACK_FROM_FACE);
    public static final RotationProfile HANGING =
            new RotationProfile("hanging", STAIRS.orientations(), Aim.BACK_FROM_FACE);
    public static final RotationProfile PIPE = new RotationProfile(
            "pipe",
            List.of(
                    new Orientation(POS_X, POS_Z, NEG_Y),
                    new Orientation(POS_Z, NEG_X, NEG_Y),
                    new Orientation(NEG_X, NEG_Z, NEG_Y),
                    new Orientation(NEG_Z, POS_X, NEG_Y),
                    Orientation.IDENTITY,
                    new Orientation(POS_X, NEG_Y, NEG_Z)),
            Aim.TOP_FROM_FACE);

    /** All 24 turns. The first eight are those of {@link #STAIRS}; the rest have their top to -X, +X, -Z and +Z. */
    public static final RotationProfile FULL = new RotationProfile("full", allTurns(), Aim.FRONT_FROM_FACE);

    public RotationProfile {
        orientations = List.copyOf(orientations);
    }

    public int count() {
        return orientations.size();
    }

    /** The index that a cell's rotation bits select; one that the profile lacks selects 0. */
    public int indexOf(int cell) {
        int rotation = count() > 8 ? Cell.rotation(cell) : cell & 7;
        return rotation < count() ? rotation : 0;
    }

    public Orientation orientationOf(int cell) {
        return orientations.get(indexOf(cell));
    }

    /**
     * The rotation of a block placed against a face.
     *
     * @param face the normal of the face that was clicked
     * @param look where the placer looks
     */
    public int placed(Direction face, Vec3 look) {
        Direction toPlayer = Math.abs(look.x()) > Math.abs(look.z())
                ? (look.x() > 0 ? NEG_X : POS_X)
                : (look.z() > 0 ? NEG_Z : POS_Z);
        return switch (aim) {
            case FIXED -> 0;
            case X_TO_PLAYER ->
                Math.max(
                        0,
                        orientations.indexOf(AROUND_Y.stream()
                                .filter(turn -> turn.x() == toPlayer)
                                .findFirst()
                                .orElseThrow()));
            case TOP_FROM_FACE -> find(face, null);
            case FRONT_FROM_FACE -> find(POS_Y, face.y == 0 ? face : toPlayer);
            case BACK_FROM_FACE ->
                find(
                        face == NEG_Y && count() > AROUND_Y.size() ? NEG_Y : POS_Y,
                        (face.y == 0 ? face : toPlayer).opposite());
            case FRONT_TO_PLAYER -> {
                boolean flipped = count() > AROUND_Y.size() && face.y < look.y() / 2;
                yield find(flipped ? NEG_Y : POS_Y, toPlayer);
            }
        };
    }

    private static List<Orientation> allTurns() {
        List<Orientation> turns = new ArrayList<>(STAIRS.orientations());
        for (Direction top : List.of(NEG_X, POS_X, NEG_Z, POS_Z)) {
            for (Direction front : Direction.ALL) {
                Direction right = Direction.of(
                        top.y * front.z - top.z * front.y,
                        top.z * front.x - top.x * front.z,
                        top.x * front.y - top.y * front.x);
                if (right != null) {
                    turns.add(new Orientation(right, top, front));
                }
            }
        }
        return turns;
    }

    private int find(Direction top, @Nullable Direction front) {
        for (int i = 0; i < count(); i++) {
            Orientation orientation = orientations.get(i);
            if (orientation.y() == top && (front == null || orientation.z() == front)) {
                return i;
            }
        }
        return 0;
    }

    /** How placement turns a block. Its top is its own +Y, and its front its own +Z. */
    public enum Aim {
        FIXED,
        /** It stays upright, with its own +X towards the placer. */
        X_TO_PLAYER,
        TOP_FROM_FACE,
        FRONT_FROM_FACE,
        BACK_FROM_FACE,
        FRONT_TO_PLAYER
    }
}
