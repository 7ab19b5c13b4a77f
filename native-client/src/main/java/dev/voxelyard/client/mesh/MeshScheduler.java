package dev.voxelyard.client.mesh;

import dev.voxelyard.client.assets.ModelTable;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.protocol.view.ViewMirror;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps meshes in step with a mirror: edits first, then the nearest. A batch is handed over whole, so an edit on a border
 * shows no gap while the other side is being meshed. It belongs to the mirror's thread.
 */
public final class MeshScheduler implements AutoCloseable {
    private static final int BATCH = 128;

    private final ViewMirror mirror;

    /** The slabs to mesh, and whether each was edited. All are of columns that the mirror holds. */
    private final Map<SlabPlace, Boolean> stale = new HashMap<>();

    private @Nullable MeshWorkers workers;
    private @Nullable CompletableFuture<List<SlabMesh>> running;
    private ViewArea view = new ViewArea(0, 0, 0);
    private @Nullable ViewArea completed;

    public MeshScheduler(ViewMirror mirror) {
        this.mirror = mirror;
    }

    /** Meshes everything afresh with these models. Until the first call, nothing is meshed. */
    public void configure(ModelTable table, boolean dense) {
        close();
        workers = new MeshWorkers(table, dense);
        mirror.columns().forEach(this::markColumn);
    }

    public void follow(ViewArea next) {
        view = next;
    }

    public ViewArea view() {
        return view;
    }

    /** Takes note of a frame that the mirror has applied. */
    public void accept(ViewFrame frame) {
        if (frame instanceof ViewFrame.Header header && header.reset()) {
            stale.clear();
            completed = null;
        } else if (frame instanceof ViewFrame.FullColumn column) {
            heldAround(ColumnKey.of(column.cx(), column.cz())).forEach(this::markColumn);
        } else if (frame instanceof ViewFrame.Update update) {
            update.entries().forEach(entry -> markAround(entry.column(), entry.sy()));
        } else if (frame instanceof ViewFrame.Unload) {
            stale.keySet().removeIf(place -> !mirror.columns().contains(place.column()));
        } else if (frame instanceof ViewFrame.Complete complete) {
            completed = complete.area();
        }
    }

    /** Gives the batch that has finished, if one has, and starts the next. It never waits. */
    public List<SlabMesh> poll() {
        if (workers == null || (running != null && !running.isDone())) {
            return List.of();
        }
        List<SlabMesh> finished = running == null ? List.of() : running.join();
        List<Slab> batch = nextBatch();
        running = batch.isEmpty() ? null : workers.mesh(batch);
        return finished.stream()
                .filter(mesh -> mirror.columns().contains(mesh.place().column()))
                .toList();
    }

    /** Whether the whole view has arrived, and all its meshes have been handed over. */
    public boolean isSettled() {
        return view.equals(completed) && stale.isEmpty() && running == null;
    }

    public int waitingSlabs() {
        return stale.size();
    }

    @Override
    public void close() {
        if (workers != null) {
            workers.close();
        }
        workers = null;
        running = null;
    }

    private List<Slab> nextBatch() {
        List<SlabPlace> batch = stale.keySet().stream()
                .filter(place -> isEdited(place) || hasNeighbours(place))
                .sorted(Comparator.comparing((SlabPlace place) -> !isEdited(place))
                        .thenComparingLong(place -> view.distanceSquared(place.column())))
                .limit(BATCH)
                .toList();
        batch.forEach(stale::remove);
        return batch.stream().map(place -> new Slab(mirror, place)).toList();
    }

    private boolean isEdited(SlabPlace place) {
        return stale.getOrDefault(place, false);
    }

    /** A new column waits for the neighbours that are on their way, or it would be meshed again for each. */
    private boolean hasNeighbours(SlabPlace place) {
        return view.equals(completed)
                || around(place.column())
                        .allMatch(column -> mirror.columns().contains(column) || !view.contains(column));
    }

    private void markColumn(long column) {
        Height height = mirror.header().height();
        mark(column, height.minSection(), height.maxSection(), false);
    }

    /** Smooth light reaches one cell into each of a section's 26 neighbours. */
    private void markAround(long column, int sy) {
        Height height = mirror.header().height();
        int lowest = Math.max(height.minSection(), sy - 1);
        int highest = Math.min(height.maxSection(), sy + 1);
        heldAround(column).forEach(near -> mark(near, lowest, highest, true));
    }

    private void mark(long column, int lowestSection, int highestSection, boolean edited) {
        for (int level = SlabPlace.levelOf(lowestSection); level <= SlabPlace.levelOf(highestSection); level++) {
            stale.merge(new SlabPlace(ColumnKey.x(column), level, ColumnKey.z(column)), edited, Boolean::logicalOr);
        }
    }

    private LongStream heldAround(long column) {
        return around(column).filter(mirror.columns()::contains);
    }

    private static LongStream around(long column) {
        return IntStream.range(0, 9)
                .mapToLong(at -> ColumnKey.of(ColumnKey.x(column) + at % 3 - 1, ColumnKey.z(column) + at / 3 - 1));
    }
}
