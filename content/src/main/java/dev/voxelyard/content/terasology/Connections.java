package dev.voxelyard.content.terasology;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Naming;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.space.Direction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A way to name the sections of a block that connects to its neighbours. A family's Java code says which sides each
 * section is drawn for, and modules keep to a few customs, which the names of the sections tell apart.
 *
 * @param signs a block with any of these sections follows this custom
 * @param pieces for each set of joined sides, before it is turned, the names that its section may have
 */
record Connections(List<String> signs, List<Direction> sides, List<Orientation> turns, List<Piece> pieces) {
    private static final Direction LEFT = Direction.NEG_X;
    private static final Direction RIGHT = Direction.POS_X;
    private static final Direction BOTTOM = Direction.NEG_Y;
    private static final Direction TOP = Direction.POS_Y;
    private static final Direction FRONT = Direction.NEG_Z;
    private static final Direction BACK = Direction.POS_Z;
    private static final List<Direction> AROUND = List.of(LEFT, RIGHT, FRONT, BACK);
    /** In the order of the bits of the number that ends a connected block's URI. */
    private static final List<Direction> URI_BITS = List.of(TOP, LEFT, FRONT, BOTTOM, RIGHT, BACK);

    private static final Connections PIPES = new Connections(
            List.of("3d_corner", "3d_side", "five_connections"),
            Direction.ALL,
            RotationProfile.FULL.orientations(),
            List.of(
                    piece("no_connections"),
                    piece("one_connection", BACK),
                    piece("line_connection", BACK, FRONT),
                    piece("2d_corner", LEFT, BACK),
                    piece("3d_corner", LEFT, BACK, TOP),
                    piece("2d_t", LEFT, BACK, FRONT),
                    piece("cross", LEFT, RIGHT, BACK, FRONT),
                    piece("3d_side", LEFT, BACK, FRONT, TOP),
                    piece("five_connections", LEFT, BACK, FRONT, TOP, BOTTOM),
                    piece("all", LEFT, RIGHT, BACK, FRONT, TOP, BOTTOM)));
    private static final Connections FENCES = new Connections(
            List.of("line_connection", "2d_corner", "2d_t"),
            AROUND,
            RotationProfile.HORIZONTAL.orientations(),
            List.of(
                    piece("no_connections"),
                    piece("one_connection", RIGHT),
                    piece("line_connection", LEFT, RIGHT),
                    piece("2d_corner", LEFT, FRONT),
                    piece("2d_t", LEFT, RIGHT, FRONT),
                    piece("cross", LEFT, RIGHT, FRONT, BACK)));
    private static final Connections PLATES = new Connections(
            List.of("line", "corner"),
            AROUND,
            RotationProfile.HORIZONTAL.orientations(),
            List.of(
                    piece("single"),
                    piece("one_connection", RIGHT),
                    piece("line", FRONT, BACK),
                    piece("corner", LEFT, BACK),
                    piece("t", LEFT, BACK, RIGHT),
                    piece("cross", LEFT, RIGHT, FRONT, BACK)));
    private static final Connections COLUMNS = new Connections(
            List.of("lone_block", "lone", "standby", "in_a_line"),
            List.of(BOTTOM, TOP),
            List.of(Orientation.IDENTITY),
            List.of(
                    piece("lone_block lone standby"),
                    piece("on_bottom bottom", TOP),
                    piece("on_top top", BOTTOM),
                    piece("in_a_line middle", TOP, BOTTOM)));

    static Optional<Connections> of(Definition block) {
        return Stream.of(PIPES, FENCES, PLATES, COLUMNS)
                .filter(custom -> custom.signs.stream().anyMatch(block.sections()::containsKey))
                .findFirst();
    }

    /** The block in each variant of a {@link Joining} of these sides. Where it lacks the section, its top level counts, or its first section if that has no tile. */
    List<Form> variants(Definition block, Shapes shapes) {
        boolean dressed = Part.ALL.stream()
                .anyMatch(part -> block.base().get("tile", part).isPresent());
        Attributes otherwise =
                dressed ? block.base() : block.sections().values().iterator().next();
        Form[] variants = new Form[1 << sides.size()];
        for (Piece piece : pieces) {
            Attributes attributes = piece.sections().stream()
                    .map(block.sections()::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(otherwise);
            for (Orientation turn : turns) {
                int variant = bits(sides, piece.joined().stream().map(turn::turn));
                if (variants[variant] == null) {
                    variants[variant] = new Form(
                            "",
                            attributes,
                            shapes.of(attributes).turned(turn),
                            RotationProfile.NONE,
                            Direction.NEG_Y,
                            true);
                }
            }
        }
        return List.of(variants);
    }

    /** The numbers that may end the block's URI. */
    Map<String, Naming.Variant> suffixes() {
        Map<String, Naming.Variant> suffixes = new HashMap<>();
        for (int variant = 0; variant < 1 << sides.size(); variant++) {
            int joined = variant;
            int number = bits(URI_BITS, sides.stream().filter(side -> ((joined >> sides.indexOf(side)) & 1) != 0));
            suffixes.put(Integer.toString(number), new Naming.Variant("", Cell.withUserBits(0, variant)));
        }
        return suffixes;
    }

    private static int bits(List<Direction> order, Stream<Direction> set) {
        return set.mapToInt(side -> 1 << order.indexOf(side)).sum();
    }

    private static Piece piece(String sections, Direction... joined) {
        return new Piece(List.of(sections.split(" ", -1)), List.of(joined));
    }

    record Piece(List<String> sections, List<Direction> joined) {}
}
