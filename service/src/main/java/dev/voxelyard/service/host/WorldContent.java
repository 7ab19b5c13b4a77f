package dev.voxelyard.service.host;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.store.PackVersion;
import java.util.List;

/** The packs that a world runs, and its numbering of their blocks. */
public record WorldContent(LoadedContent packs, List<PackVersion> versions, BlockTable blocks) {}
