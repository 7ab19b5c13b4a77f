package dev.voxelyard.fuzz;

import java.util.Arrays;

/** A parser that trusts a size, behind a signature that blind changes would not hit upon. */
public final class FlawedParser {
    private FlawedParser() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 5 && input[0] == 'F' && input[1] == 'L' && input[2] == 'A' && input[3] == 'W') {
            Arrays.fill(new long[(input[4] & 0x7F) << 23], input[5]);
        }
    }
}
