package dev.voxelyard.client.mesh;

import dev.voxelyard.client.assets.ModelTable;
import dev.voxelyard.client.work.Threads;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Threads that mesh one batch of slabs at a time, with one table of models. */
final class MeshWorkers implements AutoCloseable {
    /** One core is left to the thread that draws. More than four would only wait for the network. */
    private static final int THREADS =
            Math.max(1, Math.min(4, Runtime.getRuntime().availableProcessors() - 1));

    private final ModelTable table;
    private final List<Mesher> meshers;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS, Threads.daemons("mesher"));

    MeshWorkers(ModelTable table, boolean dense) {
        this.table = table;
        meshers = Stream.generate(() -> new Mesher(table, dense)).limit(THREADS).toList();
    }

    /** The batch before must have finished. */
    CompletableFuture<List<SlabMesh>> mesh(List<Slab> batch) {
        SlabMesh[] meshes = new SlabMesh[batch.size()];
        AtomicInteger next = new AtomicInteger();
        CompletableFuture<?>[] shares = meshers.stream()
                .map(mesher -> CompletableFuture.runAsync(
                        () -> {
                            for (int at = next.getAndIncrement(); at < meshes.length; at = next.getAndIncrement()) {
                                Slab slab = batch.get(at);
                                meshes[at] = new SlabMesh(slab.place(), mesher.mesh(slab), Lamp.allIn(slab, table));
                            }
                        },
                        threads))
                .toArray(CompletableFuture<?>[]::new);
        return CompletableFuture.allOf(shares).thenApply(done -> List.of(meshes));
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
