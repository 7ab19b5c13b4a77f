package dev.voxelyard.protocol.client;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.api.BlockInfo;
import dev.voxelyard.protocol.api.BoxContents;
import dev.voxelyard.protocol.api.HistoryLine;
import dev.voxelyard.protocol.api.HistoryQuery;
import dev.voxelyard.protocol.api.RollbackResult;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A world's past. A call that reaches further back than the world keeps fails with {@link ProblemException.RevisionGone}. */
public final class HistoryClient {
    private final Routes routes;

    HistoryClient(Routes routes) {
        this.routes = routes;
    }

    /** The change sets that changed cells, newest first. */
    public Pages<HistoryLine> list(HistoryQuery filter) {
        RestRequest request = routes.query("/history");
        for (Map.Entry<String, Object> member : members(filter).entrySet()) {
            request = request.query(member.getKey(), member.getValue());
        }
        return routes.list(request, HistoryLine.class);
    }

    /** The oldest revision that the world still keeps. */
    public long oldestRevision() {
        return routes.send(routes.query("/history").query("limit", 1))
                .json()
                .path("oldestRevision")
                .asLong();
    }

    /** A cell as it was after a revision. */
    public BlockInfo get(Pos pos, long revision) {
        return routes.send(routes.cell(pos).query("").query("at", revision)).as(BlockInfo.class);
    }

    /** A box as it was after a revision. */
    public BoxContents read(CellBox box, long revision) {
        return routes.send(routes.query("/blocks").box(box).query("at", revision))
                .as(BoxContents.class);
    }

    /** Undoes one change set, as a new revision. Cells that have changed since are left alone. */
    public RollbackResult undo(long revision) {
        return routes.post("/rollback", Map.of("revision", revision), RollbackResult.class);
    }

    /** Undoes change sets, as one new revision. The filter must have a first revision or time. */
    public RollbackResult rollBack(HistoryQuery filter) {
        return routes.post("/rollback", members(filter), RollbackResult.class);
    }

    /** What {@link #rollBack} would do. */
    public RollbackResult preview(HistoryQuery filter) {
        Map<String, Object> body = members(filter);
        body.put("dryRun", true);
        return routes.post("/rollback", body, RollbackResult.class);
    }

    private static Map<String, Object> members(HistoryQuery filter) {
        Map<String, Object> members = new LinkedHashMap<>();
        BiConsumer<String, @Nullable Object> add = (name, value) -> members.computeIfAbsent(name, absent -> value);
        CellBox box = filter.box();
        if (box != null) {
            add.accept("from", box.min());
            add.accept("to", box.max());
        }
        add.accept("actor", filter.actor());
        add.accept("since", filter.since());
        add.accept("until", filter.until());
        add.accept("after", filter.after());
        add.accept("before", filter.before());
        return members;
    }
}
