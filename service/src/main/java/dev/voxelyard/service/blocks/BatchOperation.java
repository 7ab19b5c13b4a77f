package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.world.Batch;
import dev.voxelyard.engine.world.Edit;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.stereotype.Component;

/** Checks a whole batch of edits against the limits and the world's blocks, and only then hands it to the writer. */
@Component
final class BatchOperation {
    private final Limits limits;

    BatchOperation(Limits limits) {
        this.limits = limits;
    }

    CompletableFuture<Reply<Written>> apply(WorldCall call, Requests.ApplyEdits request) {
        return call.write(200, () -> plan(call, request.edits()));
    }

    private WorldCall.Write<Boolean, Written> plan(WorldCall call, List<Requests.EditRequest> requests) {
        limits.check(Limit.EDITS, requests.size(), "The batch");
        List<Edit> edits = new ArrayList<>(requests.size());
        LongSet touched = new LongOpenHashSet();
        LongSet loaded = new LongLinkedOpenHashSet();
        long cells = 0;
        for (Requests.EditRequest request : requests) {
            Edit edit = resolve(call, request, edits.size());
            edits.add(edit);
            cells += cellsWritten(call, edit);
            limits.check(Limit.CELLS, cells, "Up to edits[" + (edits.size() - 1) + "], the batch");
            for (CellBox box : edit.boxes()) {
                box.forEachColumn(touched::add);
                box.grown(call.blocks().reach()).forEachColumn(loaded::add);
            }
            limits.check(Limit.COLUMNS, touched.size(), "Up to edits[" + (edits.size() - 1) + "], the batch");
        }
        return new WorldCall.Write<>(
                loaded,
                world -> {
                    Batch.apply(world, edits);
                    return true;
                },
                Written::counting);
    }

    private static long cellsWritten(WorldCall call, Edit edit) {
        if (edit instanceof Edit.Put put) {
            return call.blocks()
                    .of(put.cell())
                    .shape()
                    .footprint(put.pos(), put.cell())
                    .volume();
        }
        return edit instanceof Edit.Expect ? 0 : edit.boxes().get(0).volume();
    }

    private static Edit resolve(WorldCall call, Requests.EditRequest request, int index) {
        try {
            return resolve(call, request);
        } catch (ApiException e) {
            throw e.code() == ErrorCode.LIMIT_EXCEEDED
                    ? e
                    : new ApiException(e.code(), "edits[" + index + "]: " + e.detail(), e);
        }
    }

    private static Edit resolve(WorldCall call, Requests.EditRequest request) {
        BlockTable blocks = call.blocks();
        if (request instanceof Requests.SetEdit set) {
            int cell = BlockNames.cell(blocks, set);
            CellOperations.footprint(call, call.checked(set.pos()), cell);
            return new Edit.Put(set.pos(), cell, FieldJson.merge(blocks.of(cell), null, set.fields()));
        }
        if (request instanceof Requests.FillEdit fill) {
            return new Edit.Fill(
                    call.writable(CellBox.of(fill.from(), fill.to())), BlockNames.singleCell(blocks, fill));
        }
        if (request instanceof Requests.ReplaceEdit replace) {
            return new Edit.Replace(
                    call.writable(CellBox.of(replace.from(), replace.to())),
                    BlockNames.known(blocks, replace.match()),
                    BlockNames.singleCell(blocks, replace));
        }
        if (request instanceof Requests.CopyEdit copy) {
            Edit.Copy edit = new Edit.Copy(call.checked(CellBox.of(copy.from(), copy.to())), call.checked(copy.at()));
            call.writable(edit.target());
            return edit;
        }
        Requests.ExpectEdit expect = (Requests.ExpectEdit) request;
        BlockNames.known(blocks, expect.block());
        return new Edit.Expect(call.checked(expect.pos()), expect.block());
    }
}
