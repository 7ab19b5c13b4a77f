package dev.voxelyard.content.exchange.mapping;

import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.space.Direction;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** How a rule reads a block's orientation from Minecraft's properties. A block's top is its +Y, and its front its +Z. */
enum Stand {
    /** Its front points along {@code facing}, or along a sign's {@code rotation}. */
    FACING,
    /** Its back points along {@code facing}. */
    AWAY,
    /** Its top points along {@code axis}. */
    AXIS,
    /** Its top points along {@code facing}: away from what it hangs on. */
    ATTACHED,
    /** It is upside down for {@code type=top}. */
    SLAB,
    /** Its back is the high side. A corner is high at its -X and -Z. */
    STAIRS,
    /** Its leaf lies along its front. */
    DOOR,
    /** Its leaf lies along its bottom. */
    TRAPDOOR,
    /** It runs along its X, or as a corner reaches to its -X and -Z. */
    LINKED;

    private static final Map<String, Direction> DIRECTIONS = Map.of(
            "north",
            Direction.NEG_Z,
            "east",
            Direction.POS_X,
            "south",
            Direction.POS_Z,
            "west",
            Direction.NEG_X,
            "up",
            Direction.POS_Y,
            "down",
            Direction.NEG_Y);

    /** Clockwise from above, as a sign's rotation counts. */
    private static final List<String> COMPASS = List.of("south", "west", "north", "east");

    /** The first rotation of a profile that suits the properties; 0 if none does. */
    int rotation(Map<String, String> properties, RotationProfile profile) {
        Predicate<Orientation> suits = test(properties);
        return IntStream.range(0, profile.count())
                .filter(index -> suits.test(profile.orientations().get(index)))
                .findFirst()
                .orElse(0);
    }

    /** How a fence, wall or pane joins its neighbours: {@code none}, {@code corner} or {@code straight}. */
    static String links(Map<String, String> properties) {
        List<Direction> linked = linked(properties);
        if (linked.isEmpty()) {
            return "none";
        }
        return linked.size() == 2 && linked.get(0) != linked.get(1).opposite() ? "corner" : "straight";
    }

    private Predicate<Orientation> test(Map<String, String> properties) {
        Direction facing = facing(properties);
        boolean isTop = "top".equals(properties.get(this == SLAB ? "type" : "half"));
        Direction top = isTop ? Direction.NEG_Y : Direction.POS_Y;
        boolean isOpen = "true".equals(properties.get("open"));
        return switch (this) {
            case FACING -> turn -> turn.z() == facing;
            case AWAY -> turn -> turn.z() == facing.opposite();
            case AXIS -> turn -> turn.y() == axis(properties.getOrDefault("axis", "y"));
            case ATTACHED -> turn -> turn.y() == facing;
            case SLAB -> turn -> turn.y() == top;
            case STAIRS -> stairs(facing, properties.getOrDefault("shape", "")).and(turn -> turn.y() == top);
            case DOOR ->
                turn -> turn.z()
                        == (isOpen ? side(facing, "right".equals(properties.get("hinge"))) : facing.opposite());
            case TRAPDOOR -> turn -> turn.y() == (isOpen ? facing : top);
            case LINKED -> run(properties);
        };
    }

    private static Predicate<Orientation> stairs(Direction facing, String shape) {
        return shape.contains("_")
                ? corner(List.of(facing, side(facing, shape.endsWith("right"))))
                : turn -> turn.z() == facing.opposite();
    }

    private static Predicate<Orientation> run(Map<String, String> properties) {
        List<Direction> linked = linked(properties);
        if (links(properties).equals("corner")) {
            return corner(linked);
        }
        boolean alongZ = 2 * linked.stream().filter(side -> side.z != 0).count() > linked.size();
        return turn -> (turn.x().z != 0) == alongZ;
    }

    private static Predicate<Orientation> corner(List<Direction> sides) {
        return turn ->
                sides.contains(turn.x().opposite()) && sides.contains(turn.z().opposite());
    }

    private static List<Direction> linked(Map<String, String> properties) {
        return COMPASS.stream()
                .filter(side -> !Set.of("false", "none").contains(properties.getOrDefault(side, "none")))
                .map(Stand::direction)
                .toList();
    }

    private static Direction facing(Map<String, String> properties) {
        String sixteenths = properties.getOrDefault("rotation", "");
        return direction(
                sixteenths.matches("[0-9]{1,2}")
                        ? COMPASS.get((Integer.parseInt(sixteenths) + 2) / 4 % 4)
                        : properties.getOrDefault("facing", "north"));
    }

    private static Direction direction(String name) {
        return DIRECTIONS.getOrDefault(name, Direction.NEG_Z);
    }

    private static Direction axis(String name) {
        return name.equals("x") ? Direction.POS_X : name.equals("z") ? Direction.POS_Z : Direction.POS_Y;
    }

    /** To the right or left of one who looks along {@code facing}. */
    private static Direction side(Direction facing, boolean isRight) {
        Direction right = Objects.requireNonNullElse(Direction.of(-facing.z, 0, facing.x), facing);
        return isRight ? right : right.opposite();
    }
}
