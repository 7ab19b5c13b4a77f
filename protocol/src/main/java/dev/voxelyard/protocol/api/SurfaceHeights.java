package dev.voxelyard.protocol.api;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The top of the world over an area.
 *
 * @param from the lowest x and z
 * @param heights x runs fastest
 */
public record SurfaceHeights(List<Integer> from, List<Integer> to, long revision, List<@Nullable Integer> heights) {
    /** The y of the highest cell that is not air, if there is one. */
    public OptionalInt at(int x, int z) {
        int width = to.get(0) - from.get(0) + 1;
        int depth = to.get(1) - from.get(1) + 1;
        Integer y = heights.get(
                Objects.checkIndex(z - from.get(1), depth) * width + Objects.checkIndex(x - from.get(0), width));
        return y == null ? OptionalInt.empty() : OptionalInt.of(y);
    }
}
