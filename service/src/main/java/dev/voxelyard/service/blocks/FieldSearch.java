package dev.voxelyard.service.blocks;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.api.Page;
import dev.voxelyard.service.api.Paging;
import dev.voxelyard.service.host.HostThreads;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.stereotype.Component;

/**
 * Finds the cells of a block type by the value of a field. The database knows the fields as of the last checkpoint;
 * the cells that changed since are looked at in memory, and their rows are passed over.
 */
@Component
final class FieldSearch {
    private static final int ROWS_AT_A_TIME = 1001;

    private final HostThreads threads;

    FieldSearch(HostThreads threads) {
        this.threads = threads;
    }

    CompletableFuture<Page<BlockView>> search(
            WorldCall call, String block, String fieldName, String equals, Paging paging) {
        BlockTable blocks = call.blocks();
        int number = BlockNames.defined(blocks, block);
        Field field = FieldJson.field(blocks.get(number), fieldName);
        Query query = new Query(
                number, field, FieldJson.parse(blocks.get(number), field, equals), paging.afterNumber(Long.MIN_VALUE));
        return call.run(LongSet.of(), world -> inMemory(world, call.host().unsavedFields(), query))
                .thenApplyAsync(read -> withRows(call.host().store(), read.value(), query, paging), threads.workers())
                .thenCompose(page -> views(call, page, query));
    }

    private static Recent inMemory(World world, LongSet unsaved, Query query) {
        return new Recent(
                unsaved,
                unsaved.longStream()
                        .filter(packed -> packed > query.after() && query.matches(world, Pos.unpack(packed)))
                        .boxed()
                        .toList());
    }

    private static Page<Long> withRows(WorldStore store, Recent recent, Query query, Paging paging) {
        List<Long> found = new ArrayList<>();
        long after = query.after();
        while (found.size() < paging.fetchSize()) {
            List<StoredFields> rows =
                    store.searchFields(query.block(), query.wanted(), query.field(), after, ROWS_AT_A_TIME);
            if (rows.isEmpty()) {
                break;
            }
            for (StoredFields row : rows) {
                after = row.pos().pack();
                if (!recent.unsaved().contains(after) && query.matches(row.values())) {
                    found.add(after);
                }
            }
        }
        found.addAll(recent.matches());
        Collections.sort(found);
        return paging.page(found, String::valueOf);
    }

    /** Reads the found cells on one revision, and leaves out any that have changed meanwhile. */
    private static CompletableFuture<Page<BlockView>> views(WorldCall call, Page<Long> page, Query query) {
        List<Pos> positions = page.items().stream().map(Pos::unpack).toList();
        LongSet columns = new LongLinkedOpenHashSet();
        positions.forEach(pos -> CellOperations.toOrigin(call, pos).forEachColumn(columns::add));
        return call.run(
                        columns,
                        world -> positions.stream()
                                .filter(pos -> query.matches(world, pos))
                                .map(pos -> BlockView.read(world, pos))
                                .toList())
                .thenApply(read -> new Page<>(read.value(), page.next()).map(view -> view.at(read.revision())));
    }

    private record Recent(LongSet unsaved, List<Long> matches) {}

    private record Query(int block, Field field, FieldValues wanted, long after) {
        boolean matches(World world, Pos pos) {
            FieldValues values = world.grid().storedFields(pos.x(), pos.y(), pos.z());
            return values != null && Cell.block(world.get(pos)) == block && matches(values);
        }

        boolean matches(FieldValues values) {
            return values.convertedTo(wanted.layout()).get(field).equals(wanted.get(field));
        }
    }
}
