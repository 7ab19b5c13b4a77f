package dev.voxelyard.benchmarks.peers;

import java.util.List;

/** Plain blocks in turn, so that a write always differs from the last few. */
final class Blocks {
    private static final List<String> NAMES =
            List.of("base:brick", "base:planks", "base:metal", "base:rust", "base:bazalt");

    private Blocks() {}

    static String inTurn(long turn) {
        return NAMES.get((int) (turn % NAMES.size()));
    }
}
