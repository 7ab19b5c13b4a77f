package dev.voxelyard.benchmarks;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.ray.Ray;
import dev.voxelyard.engine.ray.Raycast;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Rays that start 20 cells above generated terrain and slant down onto it, timed for each ray. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(RaycastBenchmark.RAYS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class RaycastBenchmark {
    static final int RAYS = 10_000;

    private final World world = Landscape.create();
    private final List<Ray> rays = new ArrayList<>();

    public RaycastBenchmark() {
        Random random = new Random(1);
        for (int i = 0; i < RAYS; i++) {
            int x = random.nextInt(Landscape.SIDE);
            int z = random.nextInt(Landscape.SIDE);
            int ground = Height.DEFAULT.maxY() - 20;
            while (world.get(x, ground, z) == Cell.AIR) {
                ground--;
            }
            Vec3 direction = new Vec3(random.nextDouble(-0.3, 0.3), -1, random.nextDouble(-0.3, 0.3));
            rays.add(new Ray(new Vec3(x + 0.5, ground + 20.5, z + 0.5), direction.normalised(), 64));
        }
    }

    @Benchmark
    public int raycast() {
        int hits = 0;
        for (Ray ray : rays) {
            hits += Raycast.cast(world, ray, block -> true, false) == null ? 0 : 1;
        }
        if (hits < RAYS * 9 / 10) {
            throw new IllegalStateException("Only " + hits + " rays hit the ground");
        }
        return hits;
    }
}
