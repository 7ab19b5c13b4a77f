package dev.voxelyard.service.host;

import dev.voxelyard.engine.block.BlockTable;
import java.util.List;
import dev.voxelyard.engine.store.PackVersion;

/** The packs that a world runs, and its numbering of their blocks. */
public record WorldContent(LoadedContent packs, List<PackVersion> versions, BlockTable blocks) {}
