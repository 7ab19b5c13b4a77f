package dev.voxelyard.content.exchange;

import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.item.Inventory;
import org.jspecify.annotations.Nullable;
import dev.voxelyard.engine.space.Pos;

/** What a block holds beside its state. */
public record CellData(Pos pos, @Nullable FieldValues fields, @Nullable Inventory inventory) {}
