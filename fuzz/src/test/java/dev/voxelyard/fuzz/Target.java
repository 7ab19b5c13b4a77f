package dev.voxelyard.fuzz;

import java.io.IOException;
import java.util.Map;

/** A parser under test. */
interface Target {
    /** Sound files by their names, from which the fuzzer starts. */
    Map<String, byte[]> seeds() throws IOException;

    /**
     * Reads a file, and says whether it was taken. False stands for the parser's own refusal; all that is thrown is a
     * finding.
     */
    boolean read(String name, byte[] bytes) throws IOException;
}
