package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Pos;
import java.util.List;
import java.util.Map;

/**
 * A block type of a world's packs.
 *
 * @param rotation the name of its rotation profile
 * @param hitboxes each is x, y, z, width, height and depth, unturned
 * @param emission red, green and blue, 0 to 15
 * @param forms its other shapes and mountings, which are listed only when asked for by name
 * @param properties the author's, after inheritance
 */
public record BlockTypeInfo(
        String name,
        String pack,
        String caption,
        String model,
        String rotation,
        Pos size,
        String material,
        List<List<Double>> hitboxes,
        List<Integer> emission,
        Map<String, FieldShape> fields,
        List<String> categories,
        List<String> forms,
        Map<String, Object> properties) {
    /** One of the values that each block of the type stores. */
    public record FieldShape(String type, int length, String convertStrategy) {}
}
