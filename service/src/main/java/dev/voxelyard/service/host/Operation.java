package dev.voxelyard.service.host;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.store.Receipt;
import dev.voxelyard.engine.world.World;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work for a world's writer.
 *
 * @param columns the keys of the columns to load first
 * @param body runs on the writer; if it throws, all that it wrote is undone
 * @param receipt if given, makes the receipt that is committed together with the change set
 */
public record Operation<T extends @Nullable Object>(
        Origin origin,
        LongSet columns,
        Function<World, T> body,
        @Nullable Function<Outcome<T>, Receipt> receipt) {

    public Operation(Origin origin, LongSet columns, Function<World, T> body) {
        this(origin, columns, body, null);
    }

    /** The keys of the columns that a box touches. */
    public static LongSet columnsOf(CellBox box) {
        LongSet keys = new LongLinkedOpenHashSet((int) box.columnCount());
        box.forEachColumn(keys::add);
        return keys;
    }
}
