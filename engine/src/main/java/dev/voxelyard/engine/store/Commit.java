package dev.voxelyard.engine.store;

import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.grid.Column;
import java.util.List;

/**
 * What one transaction appends.
 *
 * @param newColumns generated columns, as they were before their first change
 * @param changeSets with consecutive revisions
 */
public record Commit(List<Column> newColumns, List<ChangeSet> changeSets, List<Receipt> receipts) {}
