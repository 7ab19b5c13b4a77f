package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.history.Past;
import dev.voxelyard.service.host.HostThreads;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Outcome;
import dev.voxelyard.service.worlds.WorldCall;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads of many cells. The writer only takes snapshots; the rest is done off it. */
@Component
final class AreaOperations {
    private final Limits limits;
    private final HostThreads threads;
    private final Past past;

    AreaOperations(Limits limits, HostThreads threads, Past past) {
        this.past = past;
        this.limits = limits;
        this.threads = threads;
    }

    /** Reads a cell as it was at a revision, or with null as it is. */
    CompletableFuture<BlockView> read(WorldCall call, Pos pos, @Nullable Long at) {
        if (at == null) {
            return CellOperations.get(call, pos);
        }
        return past.read(call, CellOperations.toOrigin(call, call.checked(pos)), at)
                .thenApply(read -> BlockView.read(read.value().toWorld(), pos).at(at));
    }

    /** Reads a box as it was at a revision, or with null as it is. */
    CompletableFuture<BoxView> read(WorldCall call, CellBox box, @Nullable Long at) {
        if (at != null) {
            return past.read(call, call.checked(box), at)
                    .thenApply(read ->
                            BoxView.of(new AreaSnapshot(box, read.value().columns()), read.blocks(), at));
        }
        return snapshot(call, call.checked(box))
                .thenApplyAsync(
                        read -> BoxView.of(new AreaSnapshot(box, read.value()), read.blocks(), read.revision()),
                        threads.workers());
    }

    CompletableFuture<Heightmap> heightmap(WorldCall call, List<Integer> from, List<Integer> to) {
        Height height = call.host().height();
        limits.checkBox(CellBox.of(corner("from", from, 0), corner("to", to, 0)));
        CellBox box = CellBox.of(corner("from", from, height.minY()), corner("to", to, height.maxY()));
        return snapshot(call, box)
                .thenApplyAsync(
                        read -> Heightmap.of(new AreaSnapshot(box, read.value()), read.revision()), threads.workers());
    }

    private static CompletableFuture<Outcome<List<Column>>> snapshot(WorldCall call, CellBox box) {
        return call.host().snapshot(call.origin(), Operation.columnsOf(box));
    }

    private static Pos corner(String member, List<Integer> xz, int y) {
        if (xz.size() != 2 || xz.stream().anyMatch(Objects::isNull)) {
            throw new ApiException(
                    ErrorCode.MALFORMED,
                    "'" + member + "' must be two whole numbers, x and z, not " + Text.shorten(xz.toString(), 80)
                            + ".");
        }
        return new Pos(xz.get(0), y, xz.get(1));
    }
}
