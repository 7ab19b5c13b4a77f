package dev.voxelyard.benchmarks.peers;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The cost for each unit at ten times the usual size. The two sizes take turns, and the medians count. */
final class ScaleLines {
    private static final double GOAL = 1.5;
    private static final int SETS = 20_000;
    private static final int READS = 100;

    private final Bench bench;
    private int turn;

    private ScaleLines(Bench bench) {
        this.bench = bench;
    }

    static void run(Bench bench) throws IOException {
        ScaleLines lines = new ScaleLines(bench);
        lines.world();
        lines.history();
        lines.edit();
    }

    /** 256 and 2,601 stored columns, with the sets scattered over all of them. */
    private void world() throws IOException {
        SocketSets usual = new SocketSets(bench, stored("usual-world", 256), 256);
        SocketSets large = new SocketSets(bench, stored("large-world", 816), 816);
        compare(
                "A set, in a world of 2,601 columns",
                () -> large.nanosEach(SETS),
                "256 columns",
                () -> usual.nanosEach(SETS));
    }

    private void history() throws IOException {
        String usual = bench.world("usual-history", "terrain");
        String large = bench.world("large-history", "terrain");
        new SocketSets(bench, usual, 64).nanosEach(40_000);
        new SocketSets(bench, large, 64).nanosEach(400_000);
        compare(
                "A page of a box's history, among 400,000 revisions",
                () -> historyPage(large),
                "40,000 revisions",
                () -> historyPage(usual));
        compare(
                "A read of 1,000 revisions ago, among 400,000",
                () -> pastRead(large),
                "40,000 revisions",
                () -> pastRead(usual));
    }

    private void edit() throws IOException {
        String usual = stored("usual-edit", 128);
        String large = stored("large-edit", 400);
        compare("A cell of a 10-million-cell fill", () -> fill(large, 400), "A million cells", () -> fill(usual, 128));
        compare(
                "An edit of a batch of 200,000",
                () -> batch(large, 200_000),
                "20,000 edits",
                () -> batch(usual, 20_000));
    }

    private String stored(String name, int side) {
        String world = bench.world(name, "terrain");
        bench.fill(world, List.of(0, 199, 0), List.of(side - 1, 199, side - 1), "base:stone");
        return world;
    }

    private double historyPage(String world) {
        return eachRead(() -> bench.admin()
                        .json(world + "/history?from=0,200,0&to=15,207,15&limit=100")
                        .get("items")
                        .size()
                == 100);
    }

    private double pastRead(String world) {
        long revision = bench.revision(world) - 1000;
        return eachRead(() -> bench.admin()
                        .json(world + "/blocks?from=0,200,0&to=15,207,15&at=" + revision)
                        .get("revision")
                        .asLong()
                == revision);
    }

    private static double eachRead(BooleanSupplier read) {
        long start = System.nanoTime();
        for (int i = 0; i < READS; i++) {
            Bench.require(read.getAsBoolean(), "a whole answer to a read");
        }
        return (double) (System.nanoTime() - start) / READS;
    }

    private double fill(String world, int side) {
        long start = System.nanoTime();
        long changed = bench.fill(world, List.of(0, 0, 0), List.of(side - 1, 63, side - 1), Blocks.inTurn(turn));
        Bench.require(changed > 60L * side * side, "the fill changes its cells");
        return (double) (System.nanoTime() - start) / changed;
    }

    private double batch(String world, int count) {
        List<Map<String, Object>> edits = IntStream.range(0, count)
                .mapToObj(i -> Map.of(
                        "op",
                        "set",
                        "pos",
                        List.of(i % 100, 200 + i / 10_000, i / 100 % 100),
                        "block",
                        Blocks.inTurn(turn)))
                .toList();
        long start = System.nanoTime();
        Bench.require(
                bench.post(world + "/edits", Map.of("edits", edits))
                                .get("changed")
                                .asInt()
                        == count,
                "the batch");
        return (double) (System.nanoTime() - start) / count;
    }

    private void compare(String work, Cost large, String usualSize, Cost usual) throws IOException {
        DoubleStream.Builder larges = DoubleStream.builder();
        DoubleStream.Builder usuals = DoubleStream.builder();
        for (turn = 0; turn < Rounds.ALL; turn++) {
            usuals.add(usual.nanosEach());
            larges.add(large.nanosEach());
        }
        double largeNanos = Rounds.median(larges.build().skip(Rounds.WARM_UP));
        double usualNanos = Rounds.median(usuals.build().skip(Rounds.WARM_UP));
        Table.growth(work, largeNanos, usualSize, usualNanos, GOAL + "× at most", largeNanos <= GOAL * usualNanos);
    }

    private interface Cost {
        double nanosEach() throws IOException;
    }
}
