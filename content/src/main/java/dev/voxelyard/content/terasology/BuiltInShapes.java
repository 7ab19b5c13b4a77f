package dev.voxelyard.content.terasology;

import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Our own versions of the shapes that modules expect from {@code engine}. Ramps rise towards the back, +Z. */
final class BuiltInShapes {
    private static final Area FULL = new Area(0, 0, 1, 1);
    private static final Area FRONT_HALF = new Area(0, 0, 1, 0.5);
    private static final Area BACK_HALF = new Area(0, 0.5, 1, 1);
    private static final Area BACK_EDGE = new Area(0, 1, 1, 1);
    private static final Area LEFT_BACK_QUARTER = new Area(0, 0.5, 0.5, 1);
    private static final Area LEFT_BACK_CORNER = new Area(0, 1, 0, 1);
    private static final Area RIDGE = new Area(0, 0.5, 1, 0.5);
    private static final Area MIDDLE = new Area(0.5, 0.5, 0.5, 0.5);
    private static final Solid SLAB = new Solid(FULL, 0, FULL, 0.5);
    private static final int BALL_BANDS = 6;
    private static final double BALL_RADIUS = 0.43;

    static final Map<String, BlockShape> ALL = all();
    static final BlockShape CUBE = Objects.requireNonNull(ALL.get("cube"));
    static final BlockShape BILLBOARD = Objects.requireNonNull(ALL.get("billboard"));

    private BuiltInShapes() {}

    private static Map<String, BlockShape> all() {
        List<BlockShape> shapes = new ArrayList<>(List.of(
                slab("cube", 0, 1),
                slab("halfBlock", 0, 0.5),
                slab("eighthBlock", 0, 0.125),
                slab("trimmedLoweredCube", 0, 0.9),
                slab("trimmedRaisedCube", 0.9, 1),
                slab("loweredCube", -0.1, 0.9),
                solids("stair", new Solid(FRONT_HALF, 0, FRONT_HALF, 0.5), new Solid(BACK_HALF, 0, BACK_HALF, 1)),
                solids("slope", rising(BACK_EDGE, 1)),
                solids("halfSlope", rising(BACK_EDGE, 0.5)),
                onSlab("upperHalfSlope", BACK_EDGE, 1),
                solids("steepSlope", rising(BACK_HALF, 1)),
                solids("upperSteepSlope", new Solid(BACK_HALF, 0, BACK_EDGE, 1)),
                solids("quarterSlope", new Solid(BACK_HALF, 0, BACK_EDGE, 0.5)),
                solids("slopeCorner", rising(LEFT_BACK_CORNER, 1)),
                solids("halfSlopeCorner", rising(LEFT_BACK_CORNER, 0.5)),
                onSlab("upperHalfSlopeCorner", LEFT_BACK_CORNER, 1),
                solids("steepSlopeCorner", rising(LEFT_BACK_QUARTER, 1)),
                solids("upperSteepSlopeCorner", new Solid(LEFT_BACK_QUARTER, 0, LEFT_BACK_CORNER, 1)),
                open("none", List.of(), Hitbox.UNIT, true),
                open("billboard", List.of(upright(0, 0, 1, 1), upright(0, 1, 1, 0)), Hitbox.UNIT, true),
                open("horizontalOffsetPlane", List.of(level(1.0 / 32)), new Hitbox(0, 0, 0, 1, 1.0 / 16, 1), true),
                open(
                        "verticalOffsetPlane",
                        List.of(upright(1, 0.97, 0, 0.97)),
                        new Hitbox(0, 0, 0.9375, 1, 1, 0.0625),
                        false),
                open("testSphere", ball(), Hitbox.UNIT, true)));
        Map.of("Ledge", RIDGE, "Tip", MIDDLE).forEach((suffix, top) -> {
            shapes.add(solids("halfSlope" + suffix, rising(top, 0.25)));
            shapes.add(solids("slope" + suffix, rising(top, 0.5)));
            shapes.add(solids("steepSlope" + suffix, rising(top, 1)));
            shapes.add(onSlab("upperHalfSlope" + suffix, top, 0.75));
        });
        return shapes.stream()
                .collect(Collectors.toUnmodifiableMap(shape -> shape.name().toLowerCase(Locale.ROOT), shape -> shape));
    }

    private static Solid rising(Area top, double height) {
        return new Solid(FULL, 0, top, height);
    }

    private static BlockShape onSlab(String name, Area top, double height) {
        return solids(name, SLAB, new Solid(FULL, 0.5, top, height));
    }

    private static BlockShape slab(String name, double bottom, double top) {
        BlockShape shape = solids(name, new Solid(FULL, bottom, FULL, top));
        return new BlockShape(shape.uri(), shape.faces(), shape.fullSides(), shape.hitboxes(), true);
    }

    private static BlockShape open(String name, List<BlockShape.Face> faces, Hitbox hitbox, boolean yawSymmetric) {
        return new BlockShape(Modules.ENGINE + ":" + name, faces, Set.of(), List.of(hitbox), yawSymmetric);
    }

    private static BlockShape solids(String name, Solid... solids) {
        List<BlockShape.Face> faces =
                Arrays.stream(solids).flatMap(solid -> solid.faces().stream()).toList();
        Set<Part> full = Part.SIX.stream()
                .filter(side -> faces.stream()
                                .filter(face -> face.part() == side)
                                .mapToDouble(
                                        face -> BlockShape.normal(face.points()).length() / 2)
                                .sum()
                        > 0.999)
                .collect(Collectors.toUnmodifiableSet());
        List<Hitbox> hitboxes = Arrays.stream(solids)
                .flatMap(solid -> Hulls.boxes(solid.corners()).stream())
                .toList();
        return new BlockShape(Modules.ENGINE + ":" + name, faces, full, hitboxes, false);
    }

    private static BlockShape.Face upright(double leftX, double leftZ, double rightX, double rightZ) {
        return new BlockShape.Face(
                Part.CENTER,
                List.of(
                        new Model.Corner(new Vec3(leftX, 0, leftZ), 0, 0),
                                new Model.Corner(new Vec3(rightX, 0, rightZ), 1, 0),
                        new Model.Corner(new Vec3(rightX, 1, rightZ), 1, 1),
                                new Model.Corner(new Vec3(leftX, 1, leftZ), 0, 1)));
    }

    /** Unlike a cube's top, it has the top of its tile at the back. The curves of rails are drawn for that. */
    private static BlockShape.Face level(double y) {
        return new BlockShape.Face(
                Part.CENTER,
                FULL.at(y).stream()
                        .map(point -> new Model.Corner(point, 1 - point.x(), point.z()))
                        .toList());
    }

    private static List<BlockShape.Face> ball() {
        List<BlockShape.Face> faces = new ArrayList<>(new Solid(FULL, 0, FULL, 0.07).faces());
        for (int band = 0; band < BALL_BANDS; band++) {
            for (int slice = 0; slice < 2 * BALL_BANDS; slice++) {
                faces.add(face(List.of(
                        onBall(band, slice),
                        onBall(band, slice + 1),
                        onBall(band + 1, slice + 1),
                        onBall(band + 1, slice))));
            }
        }
        return faces;
    }

    private static Vec3 onBall(int band, int slice) {
        double step = Math.PI / BALL_BANDS;
        double ring = StrictMath.sin(band * step);
        return new Vec3(0.5, 0.5, 0.5)
                .along(
                        new Vec3(
                                ring * StrictMath.sin(slice * step),
                                -StrictMath.cos(band * step),
                                ring * StrictMath.cos(slice * step)),
                        BALL_RADIUS);
    }

    /** The tile is projected onto a face from the side that it faces most. A face inside the cell is of the centre. */
    private static BlockShape.Face face(List<Vec3> points) {
        Direction side = BlockShape.facing(points);
        boolean onSide = points.stream()
                .allMatch(point ->
                        (point.x() - 0.5) * side.x + (point.y() - 0.5) * side.y + (point.z() - 0.5) * side.z > 0.499);
        return new BlockShape.Face(
                onSide ? Part.facing(side) : Part.CENTER,
                points.stream()
                        .map(point -> switch (side) {
                            case NEG_X -> new Model.Corner(point, point.z(), point.y());
                            case POS_X -> new Model.Corner(point, 1 - point.z(), point.y());
                            case NEG_Y -> new Model.Corner(point, point.x(), point.z());
                            case POS_Y -> new Model.Corner(point, point.x(), 1 - point.z());
                            case NEG_Z -> new Model.Corner(point, 1 - point.x(), point.y());
                            case POS_Z -> new Model.Corner(point, point.x(), point.y());
                        })
                        .toList());
    }

    /** A level rectangle, which may have shrunk to a line or a point. */
    private record Area(double minX, double minZ, double maxX, double maxZ) {
        /** Anticlockwise as seen from above. */
        List<Vec3> at(double y) {
            return List.of(
                    new Vec3(minX, y, maxZ), new Vec3(maxX, y, maxZ), new Vec3(maxX, y, minZ), new Vec3(minX, y, minZ));
        }
    }

    /** What lies between two areas at two heights. */
    private record Solid(Area base, double bottom, Area cap, double top) {
        List<Vec3> corners() {
            return Stream.concat(base.at(bottom).stream(), cap.at(top).stream()).toList();
        }

        List<BlockShape.Face> faces() {
            List<Vec3> low = base.at(bottom);
            List<Vec3> high = cap.at(top);
            List<List<Vec3>> faces =
                    new ArrayList<>(List.of(high, List.of(low.get(3), low.get(2), low.get(1), low.get(0))));
            for (int i = 0; i < 4; i++) {
                faces.add(List.of(low.get(i), low.get((i + 1) % 4), high.get((i + 1) % 4), high.get(i)));
            }
            return faces.stream()
                    .filter(points -> BlockShape.normal(points).length() > 0)
                    .map(BuiltInShapes::face)
                    .toList();
        }
    }
}
