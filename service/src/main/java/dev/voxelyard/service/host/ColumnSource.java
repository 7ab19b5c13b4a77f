package dev.voxelyard.service.host;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.store.WorldStore;
import dev.voxelyard.engine.terrain.Generator;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Reads columns from the store, and generates those that it lacks. Any thread may call it. */
record ColumnSource(WorldStore store, Generator generator) {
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
        missing.forEach(
                (long key) -> fetched.add(new Fetched(generator.generate(ColumnKey.x(key), ColumnKey.z(key)), false)));
        return fetched;
    }

    record Fetched(Column column, boolean stored) {}
}
