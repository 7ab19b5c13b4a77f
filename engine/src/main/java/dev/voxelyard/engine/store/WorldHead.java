package dev.voxelyard.engine.store;

import java.util.List;

/**
 * The small part of a copy of a world, which comes before its {@link WorldPiece pieces}.
 *
 * @param checkpointRevision the pieces show the world as of this revision, and the change sets after it do the rest
 * @param blockNames by number
 * @param packs the versions that the world last ran, in load order; empty if it never opened
 */
public record WorldHead(
        WorldSettings settings,
        long revision,
        long checkpointRevision,
        List<String> blockNames,
        List<PackVersion> packs) {}
