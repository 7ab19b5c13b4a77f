package dev.voxelyard.scripting.openminer;

import dev.voxelyard.content.pack.TextureName;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Makes the look of one state from its tiles, colour, draw type and box. */
final class Looks {
    /** For one to six tiles, the one that each of west, east, south, north, bottom and top shows. */
    private static final int[][] TILES = {
        {0, 0, 0, 0, 0, 0},
        {1, 1, 1, 1, 0, 0},
        {2, 2, 2, 2, 1, 0},
        {3, 2, 3, 3, 1, 0},
        {3, 2, 4, 4, 1, 0},
        {3, 2, 4, 5, 1, 0}
    };

    private static final List<Direction> FACES = List.of(
            Direction.NEG_X, Direction.POS_X, Direction.POS_Z, Direction.NEG_Z, Direction.NEG_Y, Direction.POS_Y);
    private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    private static final Vec3 NO_OFFSET = new Vec3(0, 0, 0);

    private Looks() {}

    static Look of(Attributes state, Hitbox box, Origin origin, ModRegistry registry) {
        DrawType type = DrawType.of(state);
        List<String> textures = textures(state, origin, registry);
        Vec3 offset = state.has("draw_offset")
                ? Axes.offset(Attributes.numbers("draw_offset", state.get("draw_offset"), 3, 3, 16))
                : NO_OFFSET;
        Model model;
        if (type == DrawType.XSHAPE) {
            model = offset.length() == 0 ? new Model.Cross() : cross(textures.get(0), offset);
        } else if (type.isCube() && offset.length() == 0) {
            model = new Model.Cube();
        } else {
            Hitbox drawn = type.isCube() ? Hitbox.UNIT : box;
            model = new Model.Quads(Direction.ALL.stream()
                    .map(face -> face(
                            face,
                            drawn,
                            type == DrawType.CACTUS ? Hitbox.UNIT : drawn,
                            offset,
                            textures.get(face.index)))
                    .toList());
        }
        return new Look(model, textures, type == DrawType.LEAVES ? Look.Culling.DISABLED : Look.Culling.DEFAULT, 0);
    }

    /** Red, green, blue and alpha, to 255. As written, they run to 1 if none is larger, and else to 255. */
    static List<Integer> multiplier(Attributes state) {
        if (!state.has("color_multiplier")) {
            return TextureName.UNCHANGED;
        }
        double[] channels = Attributes.numbers("color_multiplier", state.get("color_multiplier"), 3, 4, 255);
        double scale = Arrays.stream(channels).allMatch(channel -> channel <= 1) ? 255 : 1;
        return IntStream.range(0, 4)
                .mapToObj(index ->
                        index < channels.length ? (int) Math.round(Math.max(0, channels[index]) * scale) : 255)
                .toList();
    }

    private static List<String> textures(Attributes state, Origin origin, ModRegistry registry) {
        List<String> tiles = state.texts("tiles");
        if (tiles.isEmpty()) {
            return Collections.nCopies(6, Look.MISSING_TEXTURE);
        }
        int[] shown = TILES[Math.min(tiles.size(), TILES.length) - 1];
        String[] textures = new String[6];
        for (int side = 0; side < 6; side++) {
            // The early API has west and east the other way round.
            int tile = shown[origin.early() && side < 2 ? 1 - side : side];
            textures[FACES.get(side).index] = TextureName.of(
                            registry.texture(origin, "textures/blocks", tiles.get(tile)))
                    .withGreys(multiplier(state))
                    .name();
        }
        return List.of(textures);
    }

    /** A face in the plane of one box's side, as wide as another. It shows the part of the tile that it covers. */
    private static Model.Quad face(Direction face, Hitbox plane, Hitbox span, Vec3 offset, String texture) {
        Direction up = face.y == 0 ? Direction.POS_Y : face.y > 0 ? Direction.NEG_Z : Direction.POS_Z;
        Direction right = face.y == 0 ? Objects.requireNonNull(Direction.of(face.z, 0, -face.x)) : Direction.POS_X;
        List<Model.Corner> corners = new ArrayList<>();
        for (int[] corner : CORNERS) {
            double u = corner[0] == 1 ? reach(span, right) : -reach(span, right.opposite());
            double v = corner[1] == 1 ? reach(span, up) : -reach(span, up.opposite());
            Vec3 position = new Vec3(0.5, 0.5, 0.5)
                    .along(offset, 1)
                    .along(unit(face), reach(plane, face))
                    .along(unit(right), u)
                    .along(unit(up), v);
            corners.add(new Model.Corner(position, withinTile(u + 0.5), withinTile(v + 0.5)));
        }
        return new Model.Quad(corners, texture, Look.WHITE);
    }

    private static Model cross(String texture, Vec3 offset) {
        List<Model.Quad> quads = new ArrayList<>();
        double span = Math.sqrt(0.5);
        for (int slant : new int[] {1, -1}) {
            Model.Quad quad = new Model.Quad(
                    Arrays.stream(CORNERS)
                            .map(corner -> new Model.Corner(
                                    new Vec3(0.5, corner[1], 0.5)
                                            .along(new Vec3(span, 0, slant * span), corner[0] - 0.5)
                                            .along(offset, 1),
                                    corner[0],
                                    corner[1]))
                            .toList(),
                    texture,
                    Look.WHITE);
            quads.add(quad);
            quads.add(quad.reversed());
        }
        return new Model.Quads(quads);
    }

    /** How far a box extends from the cell's centre in a direction. */
    private static double reach(Hitbox box, Direction direction) {
        return switch (direction) {
            case POS_X -> box.maxX() - 0.5;
            case NEG_X -> 0.5 - box.x();
            case POS_Y -> box.maxY() - 0.5;
            case NEG_Y -> 0.5 - box.y();
            case POS_Z -> box.maxZ() - 0.5;
            case NEG_Z -> 0.5 - box.z();
        };
    }

    private static double withinTile(double coordinate) {
        return Math.max(0, Math.min(1, coordinate));
    }

    private static Vec3 unit(Direction direction) {
        return new Vec3(direction.x, direction.y, direction.z);
    }
}
