package dev.voxelyard.client.assets;

import java.util.List;
import java.util.Objects;

/**
 * A block type, and how a cell's state selects its model and its body.
 *
 * @param extended whether it covers several cells, and is drawn from its origin
 * @param models by variant, then by rotation
 * @param bodies by variant
 */
public record BakedBlock(
        String name,
        boolean placeholder,
        boolean extended,
        int variantOffset,
        int variantBits,
        List<List<Integer>> models,
        List<Body> bodies) {

    public BakedBlock {
        bodies = Objects.requireNonNullElse(bodies, List.of(Body.SOLID));
    }

    int modelOf(int cell) {
        return turned(entry(models, variantOf(cell)), cell);
    }

    Body bodyOf(int cell) {
        return entry(bodies, variantOf(cell));
    }

    private int variantOf(int cell) {
        return (cell >> (8 + variantOffset)) & ((1 << variantBits) - 1);
    }

    private static <T> T turned(List<T> byRotation, int cell) {
        return entry(byRotation, byRotation.size() > 8 ? (cell & 7) | ((cell >> 3) & 0x18) : cell & 7);
    }

    private static <T> T entry(List<T> entries, int index) {
        return entries.get(index < entries.size() ? index : 0);
    }

    /**
     * How a block meets bodies and rays.
     *
     * @param liquid whether bodies swim in it
     * @param shapes by rotation; none for a block that just fills its cell
     */
    public record Body(boolean obstacle, boolean selectable, boolean liquid, Surface surface, List<Shape> shapes) {
        static final Body SOLID = new Body(true, true, false, Surface.USUAL, List.of());

        public Body {
            surface = Objects.requireNonNullElse(surface, Surface.USUAL);
        }

        public Shape shapeOf(int cell) {
            return shapes.isEmpty() ? Shape.WHOLE_CELL : turned(shapes, cell);
        }
    }

    /** How a block feels underfoot. */
    public record Surface(double friction, double restitution, boolean climbable) {
        static final Surface USUAL = new Surface(0.5, 0, false);
    }

    /**
     * The room that a block takes in one rotation.
     *
     * @param axes where the block's own x, y and z point
     * @param hitboxes each the lowest x, y and z, then the highest, from the corner of the origin cell
     */
    public record Shape(List<List<Integer>> axes, List<List<Double>> hitboxes) {
        static final Shape WHOLE_CELL = new Shape(List.of(), List.of(List.of(0.0, 0.0, 0.0, 1.0, 1.0, 1.0)));
    }
}
