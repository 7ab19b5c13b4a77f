package dev.voxelyard.benchmarks.peers;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.light.LightField;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.engine.terrain.Generators;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How fast one thread generates and lights terrain, and the heap that the columns then hold. */
final class ColumnFigures {
    private static final int SIDE = 40;
    private static final int COLUMNS = SIDE * SIDE;

    private ColumnFigures() {}

    static void run() {
        List<Pack> base =
                PackFinder.find(Path.of("packs/base"), PackLimits.DEFAULT).packs();
        BlockTable blocks = new BlockTable(LoadedContent.load(base).catalog());
        Generator generator = Generators.create("terrain", 1, Height.DEFAULT, blocks);
        double[] generating = new double[Rounds.ALL];
        double[] lighting = new double[Rounds.ALL];
        double[] heap = new double[Rounds.ALL];
        for (int round = 0; round < Rounds.ALL; round++) {
            int west = round * SIDE;
            LightField light = new LightField(Height.DEFAULT, blocks);
            long start = System.nanoTime();
            List<Column> columns = IntStream.range(0, COLUMNS)
                    .mapToObj(i -> generator.generate(west + i % SIDE, i / SIDE))
                    .collect(Collectors.toCollection(ArrayList::new));
            long generated = System.nanoTime();
            columns.forEach(light::add);
            generating[round] = (double) (generated - start);
            lighting[round] = (double) (System.nanoTime() - generated);
            long held = liveHeap();
            columns.forEach(column -> light.remove(column.key()));
            columns.clear();
            heap[round] = (double) (held - liveHeap());
        }
        Table.figure(
                "Columns on one core",
                Table.format(
                        "%,.0f generated a second, %,.0f lit, %,.0f both",
                        COLUMNS * 1e9 / median(generating),
                        COLUMNS * 1e9 / median(lighting),
                        COLUMNS * 1e9 / (median(generating) + median(lighting))));
        Table.figure("The heap of a lit column of terrain", Table.format("%.1f KB", median(heap) / COLUMNS / 1000));
    }

    private static double median(double[] rounds) {
        return Rounds.median(Arrays.stream(rounds).skip(Rounds.WARM_UP));
    }

    private static long liveHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
