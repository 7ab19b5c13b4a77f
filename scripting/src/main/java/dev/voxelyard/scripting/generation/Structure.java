package dev.voxelyard.scripting.generation;

import dev.voxelyard.engine.block.BlockTable;
import java.util.ArrayList;
import java.util.List;

/**
 * A fragment that a generator places.
 *
 * @param turns the fragment after 0 to 3 quarter turns
 * @param lowering how far a biome sinks it into the ground
 */
record Structure(List<Fragment> turns, int lowering) {
    static Structure of(Fragment fragment, int lowering, BlockTable blocks) {
        List<Fragment> turns = new ArrayList<>(List.of(fragment));
        while (turns.size() < 4) {
            turns.add(turns.get(turns.size() - 1).turned(blocks));
        }
        return new Structure(List.copyOf(turns), lowering);
    }
}
