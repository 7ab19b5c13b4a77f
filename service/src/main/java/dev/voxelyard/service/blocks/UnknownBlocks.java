package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.world.Batch;
import dev.voxelyard.engine.world.Edit;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.host.HostThreads;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/**
 * Counts and replaces the blocks that none of a world's packs defines any more. Both go through the stored columns a
 * few at a time, so they work on a world of any size. Terrain that was never changed is not stored, and not counted.
 */
@Component
final class UnknownBlocks {
    private static final int COLUMNS_AT_A_TIME = 64;

    private final HostThreads threads;

    UnknownBlocks(HostThreads threads) {
        this.threads = threads;
    }

    CompletableFuture<Page<UnknownBlock>> list(WorldCall call, Paging paging) {
        WorldHost host = call.host();
        return host.checkpoint()
                .thenApplyAsync(saved -> paging.slice(count(host), UnknownBlock::block), threads.elastic());
    }

    /** Each group of columns is a revision of its own. If the call breaks off, sending it again does the rest. */
    CompletableFuture<Reply<Written>> replace(WorldCall call, Requests.ReplaceUnknown request) {
        return call.writeInSteps(200, () -> {
            int match = BlockNames.known(call.blocks(), request.match());
            if (!call.blocks().isPlaceholder(match)) {
                throw new ApiException(
                        ErrorCode.NOT_POSSIBLE,
                        request.match()
                                + " is defined by one of the world's packs. Replace it in a box, with a 'replace' edit.");
            }
            int cell = BlockNames.singleCell(call.blocks(), request);
            return call.host()
                    .checkpoint()
                    .thenApplyAsync(
                            saved -> {
                                long changed = replaceAll(call, match, cell);
                                return new WorldCall.Write<Boolean, Written>(
                                        LongSet.of(),
                                        world -> true,
                                        end -> new Written(end.revision(), changed, null, null, null));
                            },
                            threads.elastic());
        });
    }

    private static List<UnknownBlock> count(WorldHost host) {
        BlockTable blocks = host.content().blocks();
        IntSet unknown = IntOpenHashSet.toSet(IntStream.range(0, blocks.size()).filter(blocks::isPlaceholder));
        long[] counts = new long[Cell.MAX_BLOCKS];
        Height height = host.height();
        for (LongList group : groups(host.store().columnsHolding(unknown))) {
            for (Column column : host.store().load(group)) {
                for (int sy = height.minSection(); sy <= height.maxSection(); sy++) {
                    Section section = column.section(sy);
                    if (section != null && section.mayHold(cell -> unknown.contains(Cell.block(cell)))) {
                        IntStream.range(0, Section.CELLS).forEach(index -> counts[Cell.block(section.get(index))]++);
                    }
                }
            }
        }
        return unknown.intStream()
                .filter(number -> counts[number] > 0)
                .mapToObj(number -> new UnknownBlock(blocks.get(number).name(), counts[number]))
                .toList();
    }

    private static long replaceAll(WorldCall call, int match, int cell) {
        long changed = 0;
        for (LongList group : groups(call.host().store().columnsHolding(IntSet.of(match)))) {
            Height height = call.host().height();
            List<CellBox> boxes = group.longStream()
                    .mapToObj(key -> new CellBox(0, height.minY(), 0, 15, height.maxY(), 15)
                            .moved(ColumnKey.x(key) << 4, 0, ColumnKey.z(key) << 4))
                    .toList();
            LongSet columns = new LongLinkedOpenHashSet();
            boxes.forEach(box -> box.grown(call.blocks().reach()).forEachColumn(columns::add));
            changed += call.run(columns, world -> {
                        List<Edit> edits = new ArrayList<>();
                        boxes.forEach(box -> box.forEachSectionPart(part -> {
                            if (world.grid().sectionAt(part.minX(), part.minY(), part.minZ()) != null) {
                                edits.add(new Edit.Replace(part, match, cell));
                            }
                        }));
                        Batch.apply(world, edits);
                        return true;
                    })
                    .join()
                    .changedCells();
        }
        return changed;
    }

    private static List<LongList> groups(LongList keys) {
        return IntStream.iterate(0, start -> start < keys.size(), start -> start + COLUMNS_AT_A_TIME)
                .mapToObj(start -> keys.subList(start, Math.min(start + COLUMNS_AT_A_TIME, keys.size())))
                .toList();
    }

    record UnknownBlock(String block, long count) {}
}
