package dev.voxelyard.fuzz;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Jazzer's entry points for the parsers, which must be static. */
public final class Parsers {
    /** Above the fuel of an OpenMiner mod that never ends. */
    private static final Duration LONGEST = Duration.ofSeconds(30);

    private static Harness harness;

    private Parsers() {}

    public static void fuzzerInitialize(String[] names) throws IOException {
        Map<String, Target> targets = Targets.all();
        targets.keySet().retainAll(List.of(names));
        harness = new Harness(targets, LONGEST);
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        harness.run(input);
    }

    public static void fuzzerTearDown() {
        harness.report();
    }
}
