package dev.voxelyard.engine.store;

import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.space.Pos;

/** The fields of the cell at a position, and the number of the block there. */
public record StoredFields(Pos pos, int block, FieldValues values) {}
