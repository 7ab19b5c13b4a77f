package dev.voxelyard.client.render;

/**
 * Counts for the debug overlay.
 *
 * @param slabs those that have a mesh
 * @param waitingSlabs those that are still to be meshed
 * @param drawnSlabs those that the last frame drew
 * @param meshBytes what the slabs' vertices take on the graphics card
 */
public record Statistics(
        int columns,
        int slabs,
        int waitingSlabs,
        int drawnSlabs,
        long quads,
        long drawnQuads,
        int entities,
        long meshBytes) {}
