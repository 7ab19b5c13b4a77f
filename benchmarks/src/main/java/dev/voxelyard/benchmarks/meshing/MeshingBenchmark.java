package dev.voxelyard.benchmarks.meshing;

import dev.voxelyard.client.mesh.Mesher;
import dev.voxelyard.client.mesh.Slab;
import dev.voxelyard.protocol.view.ViewArea;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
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
import org.openjdk.jmh.infra.Blackhole;

/** Meshes the columns within 8 of the demo world's spawn on one thread, with dense foliage, timed for each column. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(MeshingBenchmark.COLUMNS)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class MeshingBenchmark {
    static final int COLUMNS = 225;

    private static final ViewArea AREA = new ViewArea(0, 0, 8);

    private final List<Slab> slabs;
    private final Mesher greedy;
    private final PlainMesher plain;

    public MeshingBenchmark() {
        DemoTerrain terrain = download();
        slabs = terrain.slabs();
        greedy = new Mesher(terrain.table(), true);
        plain = new PlainMesher(terrain.table(), true);
        if (AREA.columns().size() != COLUMNS) {
            throw new IllegalStateException("The area has " + AREA.columns().size() + " columns");
        }
        for (Slab slab : slabs) {
            if (!UnitFaces.of(greedy.mesh(slab)).equals(UnitFaces.of(plain.mesh(slab)))) {
                throw new IllegalStateException("The two meshers draw different pictures of " + slab.place());
            }
        }
    }

    @Benchmark
    public void greedy(Blackhole meshes) {
        for (Slab slab : slabs) {
            meshes.consume(greedy.mesh(slab));
        }
    }

    @Benchmark
    public void plain(Blackhole meshes) {
        for (Slab slab : slabs) {
            meshes.consume(plain.mesh(slab));
        }
    }

    /** The subclass that JMH generates cannot pass on a constructor's checked exceptions. */
    private static DemoTerrain download() {
        try {
            return DemoTerrain.download(AREA);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stop);
        }
    }
}
