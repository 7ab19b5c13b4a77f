package dev.voxelyard.service.host;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.engine.terrain.GeneratorFailure;
import dev.voxelyard.service.api.ErrorCode;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Reads columns from the store, and generates those that it lacks. Any thread may call it. */
record ColumnSource(WorldStore store, Supplier<Generator> generator) {
    /** {@code newTerrain} is told how many columns are about to be generated, and throws to refuse. */
    List<Fetched> fetch(LongList keys, IntConsumer newTerrain) {
        List<Fetched> fetched = new ArrayList<>();
        LongSet missing = new LongLinkedOpenHashSet(keys);
        for (Column column : store.load(keys)) {
            missing.remove(column.key());
            fetched.add(new Fetched(column, true));
        }
        if (!missing.isEmpty()) {
            newTerrain.accept(missing.size());
        }
        Generator current = generator.get();
        try {
            missing.forEach((long key) ->
                    fetched.add(new Fetched(current.generate(ColumnKey.x(key), ColumnKey.z(key)), false)));
        } catch (GeneratorFailure failure) {
            throw GeneratorFactory.refusal(ErrorCode.SCRIPT_ERROR, failure);
        }
        return fetched;
    }

    /** Where to fetch. A pack's generator may take any time, so it gets no thread that other worlds wait for. */
    Executor executor(HostThreads threads) {
        return generator.get().isFromPack() ? threads.elastic() : threads.workers();
    }

    record Fetched(Column column, boolean stored) {}
}
