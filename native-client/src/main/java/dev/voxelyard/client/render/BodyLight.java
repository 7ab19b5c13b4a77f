package dev.voxelyard.client.render;

import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.protocol.view.LitSection;
import dev.voxelyard.protocol.view.ViewMirror;

/** The light on an entity. */
final class BodyLight {
    private static final int FULL_SKY = 0xF000;

    private BodyLight() {}

    /** Red, green, blue and sky light at a point, from 0 to 1: a blend of the eight nearest cells that have any. */
    static float[] at(ViewMirror mirror, Vec3 point) {
        float[] sums = new float[4];
        float lit = 0;
        for (int corner = 0; corner < 8; corner++) {
            int x = (int) Math.floor(point.x() - 0.5) + (corner & 1);
            int y = (int) Math.floor(point.y() - 0.5) + ((corner >> 1) & 1);
            int z = (int) Math.floor(point.z() - 0.5) + (corner >> 2);
            LitSection section = mirror.section(ColumnKey.ofCell(x, z), y >> 4);
            int light = section == null ? FULL_SKY : section.light().packed(Section.index(x, y, z));
            float weight = light == 0 ? 0 : nearness(point.x(), x) * nearness(point.y(), y) * nearness(point.z(), z);
            lit += weight;
            for (int channel = 0; channel < 4; channel++) {
                sums[channel] += weight * ((light >> (4 * channel)) & 15);
            }
        }
        for (int channel = 0; channel < 4; channel++) {
            sums[channel] /= 15 * Math.max(lit, 1e-6f);
        }
        return sums;
    }

    private static float nearness(double coordinate, int cell) {
        return (float) (1 - Math.abs(coordinate - cell - 0.5));
    }
}
