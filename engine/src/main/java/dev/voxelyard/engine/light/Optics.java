package dev.voxelyard.engine.light;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Lighting;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What each block of a table does to light, as one int of <em>traits</em>: its red, green and blue emission in the
 * three low nibbles, then {@link #PASSES_LIGHT} and {@link #PASSES_SKY}.
 */
final class Optics {
    static final int EMISSION = 0xFFF;
    static final int PASSES_LIGHT = 1 << 16;
    static final int PASSES_SKY = 1 << 17;

    final IntPredicate emits = cell -> (traits(cell) & EMISSION) != 0;
    final IntPredicate stopsSky = cell -> (traits(cell) & PASSES_SKY) == 0;

    private final int[] traits;

    /** By block and user bits; null for a block whose light is the same in all its states. */
    private final int[] @Nullable [] byState;

    Optics(BlockTable blocks) {
        traits = new int[blocks.size()];
        Arrays.setAll(traits, number -> traitsOf(blocks.get(number).lighting()));
        byState = new int[blocks.size()][];
        for (int number = 0; number < blocks.size(); number++) {
            BlockDefinition block = blocks.get(number);
            if (block.states().stream().anyMatch(state -> !state.lighting().equals(block.lighting()))) {
                int[] byUserBits = new int[256];
                Arrays.setAll(
                        byUserBits,
                        bits -> traitsOf(
                                block.inState(Cell.withUserBits(0, bits)).lighting()));
                byState[number] = byUserBits;
            }
        }
    }

    /** {@link Cell#NONE}, which damaged sections hold, lies past every table and is opaque. */
    int traits(int cell) {
        int block = Cell.block(cell);
        if (block >= traits.length) {
            return 0;
        }
        int[] byUserBits = byState[block];
        return byUserBits == null ? traits[block] : byUserBits[Cell.userBits(cell)];
    }

    /** The level that a block gives in a channel; 0 for the sky. */
    static int emission(int traits, int channel) {
        return (traits >> (4 * channel)) & 15;
    }

    /** Whether cells that were lit under an earlier table would be lit in the same way under this one. */
    boolean agreesWith(Optics earlier) {
        int known = earlier.traits.length;
        return traits.length >= known
                && Arrays.equals(traits, 0, known, earlier.traits, 0, known)
                && Arrays.deepEquals(Arrays.copyOf(byState, known), earlier.byState);
    }

    private static int traitsOf(Lighting lighting) {
        return effective(lighting.red())
                | (effective(lighting.green()) << 4)
                | (effective(lighting.blue()) << 8)
                | (lighting.passesLight() ? PASSES_LIGHT : 0)
                | (lighting.passesSkyLight() ? PASSES_SKY : 0);
    }

    /** As in VoxelCore, an emission of 1 does not even light its own cell. */
    private static int effective(int emission) {
        return emission > 1 ? emission : 0;
    }
}
