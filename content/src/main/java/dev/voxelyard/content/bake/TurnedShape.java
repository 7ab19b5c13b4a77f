package dev.voxelyard.content.bake;

import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.block.Shape;
import dev.voxelyard.engine.space.Hitbox;
import java.util.List;
import java.util.stream.Stream;

/**
 * A block's shape in one rotation, for clients that pick blocks and walk among them.
 *
 * @param axes where the block's own x, y and z point
 * @param hitboxes each the lowest x, y and z, then the highest, from the corner of the origin cell
 */
record TurnedShape(List<List<Integer>> axes, List<List<Double>> hitboxes) {
    /** By rotation; none for a block that just fills its cell. */
    static List<TurnedShape> allOf(Shape shape) {
        if (!shape.extended() && shape.hitboxes().equals(List.of(Hitbox.UNIT))) {
            return List.of();
        }
        return shape.rotation().orientations().stream()
                .map(orientation -> of(shape, orientation))
                .toList();
    }

    private static TurnedShape of(Shape shape, Orientation orientation) {
        return new TurnedShape(
                Stream.of(orientation.x(), orientation.y(), orientation.z())
                        .map(axis -> List.of(axis.x, axis.y, axis.z))
                        .toList(),
                shape.hitboxes().stream()
                        .map(orientation::turn)
                        .map(box -> List.of(box.x(), box.y(), box.z(), box.maxX(), box.maxY(), box.maxZ()))
                        .toList());
    }
}
