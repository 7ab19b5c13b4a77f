package dev.voxelyard.benchmarks.peers;

import dev.voxelyard.benchmarks.rig.Child;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gets and sets from Java, beside Minestom. Each side has a process of its own, on the JDK that Minestom needs. */
final class JavaLines {
    private JavaLines() {}

    static void run(Bench bench) throws InterruptedException {
        Path jdk = Path.of(property("minestom.jdk"));
        Map<String, String> settings = new HashMap<>(bench.databaseSettings());
        settings.put("VOXELYARD_DATA_DIR", bench.file("data").toString());
        Rounds ours = Rounds.parse(
                Child.run(Child.java(jdk, List.of(), VoxelyardCells.class), settings, bench.file("cells.log")));
        List<String> minestom = List.of(
                jdk.resolve("bin/java").toString(),
                "-cp",
                property("minestom.classpath"),
                "dev.voxelyard.benchmarks.minestom.MinestomCells",
                Integer.toString(Rounds.ALL));
        Rounds theirs = Rounds.parse(Child.run(minestom, Map.of(), bench.file("minestom.log")));
        Table.times("A million gets, in Java", ours.nanos("get", theirs), "Minestom", theirs.nanos("get", ours), 1);
        Table.times(
                "A million sets, in Java, committed",
                ours.nanos("set", theirs),
                "Minestom",
                theirs.nanos("set", ours),
                20);
    }

    private static String property(String name) {
        return Objects.requireNonNull(System.getProperty(name), () -> "benchmarks/peers sets the property " + name);
    }
}
