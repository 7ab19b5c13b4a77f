package dev.voxelyard.engine.store;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.grid.Section;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;
import java.util.Map;

/**
 * What changed since the last checkpoint, in columns that are already stored.
 *
 * @param revision the journal is replayed from after this one when the world next opens
 * @param droppedFields packed positions that no longer have fields
 * @param droppedInventories packed positions that no longer have an inventory
 * @param droppedRecords records that no longer exist
 */
public record Checkpoint(
        long revision,
        List<DirtySection> sections,
        List<StoredFields> fields,
        LongList droppedFields,
        List<StoredInventory> inventories,
        LongList droppedInventories,
        Map<RecordKey, Blob> records,
        List<RecordKey> droppedRecords) {

    /** A checkpoint that touches no block's inventory. */
    public Checkpoint(
            long revision,
            List<DirtySection> sections,
            List<StoredFields> fields,
            LongList droppedFields,
            Map<RecordKey, Blob> records,
            List<RecordKey> droppedRecords) {
        this(revision, sections, fields, droppedFields, List.of(), LongList.of(), records, droppedRecords);
    }

    /** A frozen section and its section coordinates. */
    public record DirtySection(int sx, int sy, int sz, Section section) {}
}
