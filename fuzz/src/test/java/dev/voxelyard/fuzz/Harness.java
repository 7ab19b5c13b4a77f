package dev.voxelyard.fuzz;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Hands each of the fuzzer's inputs to its target. One process serves all targets, because instrumenting their classes
 * takes longer than a brief run. An input is {@code TARGET NAME}, a line break, and the file.
 */
final class Harness {
    private final Map<String, Target> targets;
    private final Duration longest;
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final Map<String, int[]> takenAndRefused = new TreeMap<>();

    /** {@code longest} is processor time for one input, which a busy machine does not stretch. */
    Harness(Map<String, Target> targets, Duration longest) {
        this.targets = targets;
        this.longest = longest;
    }

    static byte[] input(String target, String name, byte[] file) {
        byte[] head = (target + " " + name + "\n").getBytes(StandardCharsets.ISO_8859_1);
        return ByteBuffer.allocate(head.length + file.length)
                .put(head)
                .put(file)
                .array();
    }

    void run(byte[] input) throws IOException {
        String text = new String(input, StandardCharsets.ISO_8859_1);
        int space = text.indexOf(' ');
        int end = text.indexOf('\n');
        Target target = space < 0 || end < space ? null : targets.get(text.substring(0, space));
        if (target == null) {
            return;
        }
        long start = threads.getCurrentThreadCpuTime();
        boolean taken = target.read(text.substring(space + 1, end), Arrays.copyOfRange(input, end + 1, input.length));
        Duration spent = Duration.ofNanos(threads.getCurrentThreadCpuTime() - start);
        if (spent.compareTo(longest) > 0) {
            throw new AssertionError("An input of " + input.length + " bytes took " + spent.toMillis() + " ms");
        }
        takenAndRefused.computeIfAbsent(text.substring(0, space), first -> new int[2])[taken ? 0 : 1]++;
    }

    void report() {
        takenAndRefused.forEach(
                (name, counts) -> System.out.println(name + ": " + counts[0] + " taken, " + counts[1] + " refused"));
    }
}
