package dev.voxelyard.content.bake;

import dev.voxelyard.content.bake.Patch.Mapping;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Model;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import java.util.stream.Stream;

/**
 * The unturned geometry of each kind of model. A texture is stretched over its whole face. Packs expect the underside
 * of a box to be half turned against a cube's, and that of a cuboid to be mirrored.
 */
final class Patches {
    /** How far a cross reaches along x and z, so that each of its sprites is one cell wide. */
    private static final double CROSS_SPAN = Math.sqrt(0.5);

    private Patches() {}

    static List<Patch> of(Look look, Shape shape) {
        return all(look, shape).filter(Patch::isVisible).toList();
    }

    private static Stream<Patch> all(Look look, Shape shape) {
        Model model = look.model();
        if (model instanceof Model.Cube) {
            Pos size = shape.size();
            return box(new Hitbox(0, 0, 0, size.x(), size.y(), size.z()), look.textures(), Mapping.PLAIN);
        } else if (model instanceof Model.Cross) {
            return cross(
                    look.textures().get(Direction.NEG_X.index), look.textures().get(Direction.NEG_Z.index));
        } else if (model instanceof Model.Box) {
            return shape.hitboxes().stream().reduce(Hitbox::union).stream()
                    .flatMap(box -> box(box, look.textures(), Mapping.HALF_TURNED));
        } else if (model instanceof Model.Custom custom) {
            return custom.file() == null
                    ? primitives(custom)
                    : shape.hitboxes().stream().flatMap(box -> box(box, look.textures(), Mapping.HALF_TURNED));
        }
        return Stream.empty();
    }

    private static Stream<Patch> primitives(Model.Custom model) {
        return Stream.concat(
                model.cuboids().stream().flatMap(cuboid -> box(cuboid.box(), cuboid.textures(), Mapping.MIRRORED)),
                model.tetragons().stream()
                        .map(shape -> new Patch(shape.origin(), shape.u(), shape.v(), shape.texture(), Mapping.PLAIN)));
    }

    private static Stream<Patch> box(Hitbox box, List<String> textures, Mapping underside) {
        Vec3 centre = new Vec3(box.x() + box.width() / 2, box.y() + box.height() / 2, box.z() + box.depth() / 2);
        return Direction.ALL.stream().map(face -> {
            FaceFrame frame = FaceFrame.of(face);
            Vec3 right = extent(box, frame.right());
            Vec3 up = extent(box, frame.up());
            Vec3 origin =
                    centre.along(extent(box, face), 0.5).along(right, -0.5).along(up, -0.5);
            return new Patch(
                    origin, right, up, textures.get(face.index), face == Direction.NEG_Y ? underside : Mapping.PLAIN);
        });
    }

    private static Vec3 extent(Hitbox box, Direction direction) {
        return new Vec3(direction.x * box.width(), direction.y * box.height(), direction.z * box.depth());
    }

    private static Stream<Patch> cross(String front, String back) {
        return Stream.of(sprite(-1, 1, front), sprite(1, 1, front), sprite(-1, -1, back), sprite(1, -1, back));
    }

    private static Patch sprite(int x, int z, String texture) {
        Vec3 right = new Vec3(x * CROSS_SPAN, 0, z * CROSS_SPAN);
        return new Patch(new Vec3(0.5, 0, 0.5).along(right, -0.5), right, new Vec3(0, 1, 0), texture, Mapping.PLAIN);
    }
}
