package dev.voxelyard.persistence.history;

import dev.voxelyard.engine.space.CellBox;
import java.time.Instant;

/**
 * A change set that changed cells, without its content.
 *
 * @param changed how many cells it changed
 * @param bounds around all of them
 */
public record HistoryEntry(long revision, Instant time, String actor, long changed, CellBox bounds) {}
