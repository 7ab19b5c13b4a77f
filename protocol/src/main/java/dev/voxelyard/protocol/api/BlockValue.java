package dev.voxelyard.protocol.api;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to write into a cell. {@code rotation}, {@code userBits} and {@code variant} apply over {@code state}, in that order. */
public record BlockValue(
        String block,
        @Nullable Integer state,
        @Nullable Integer rotation,
        @Nullable Integer userBits,
        @Nullable Integer variant,
        @Nullable Map<String, ?> fields) {
    /** A block by its name, such as {@code base:stone}, in state 0. */
    public static BlockValue of(String block) {
        return new BlockValue(block, null, null, null, null, null);
    }

    public BlockValue withState(int bits) {
        return new BlockValue(block, bits, rotation, userBits, variant, fields);
    }

    public BlockValue withRotation(int turn) {
        return new BlockValue(block, state, turn, userBits, variant, fields);
    }

    public BlockValue withUserBits(int bits) {
        return new BlockValue(block, state, rotation, bits, variant, fields);
    }

    public BlockValue withVariant(int index) {
        return new BlockValue(block, state, rotation, userBits, index, fields);
    }

    /** Only a write of one cell takes fields. */
    public BlockValue withFields(Map<String, ?> values) {
        return new BlockValue(block, state, rotation, userBits, variant, values);
    }
}
