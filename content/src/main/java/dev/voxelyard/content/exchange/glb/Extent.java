package dev.voxelyard.content.exchange.glb;

import dev.voxelyard.content.bake.CellLooks;

/** How many quads a mesh has, and the box around them. */
final class Extent {
    final float[] least = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
    final float[] most = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
    int quads;

    void add(int x, int y, int z, CellLooks.Panel panel) {
        quads++;
        for (CellLooks.Corner corner : panel.corners()) {
            include(0, x + corner.x());
            include(1, y + corner.y());
            include(2, z + corner.z());
        }
    }

    private void include(int axis, float coordinate) {
        least[axis] = Math.min(least[axis], coordinate);
        most[axis] = Math.max(most[axis], coordinate);
    }
}
