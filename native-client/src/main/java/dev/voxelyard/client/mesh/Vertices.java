package dev.voxelyard.client.mesh;

import dev.voxelyard.client.assets.BlockModel;

/**
 * The layout of a vertex, which {@code vertex-format.glsl} unpacks. It is six little-endian ints:
 *
 * <pre>
 * x, y | z, tile | u, v                                                        16 bits each
 * red, green, blue, sky | normal x, y, z, flags | tint red, green, blue, occlusion   8 bits each
 * </pre>
 *
 * <p>A <em>shade</em> is a vertex's light and occlusion in a long: the fourth int, in quarter levels from 0 to 60, and
 * above it the occlusion, from 0 (none) to 3.
 */
public final class Vertices {
    public static final int INTS = 6;
    public static final int INTS_IN_A_QUAD = 4 * INTS;

    static final int POSITION_SCALE = 512;
    static final int POSITION_OFFSET = 32;
    static final int UV_SCALE = 1024;
    static final int UV_OFFSET = 16;

    private Vertices() {}

    /** Packs a coordinate within a slab. */
    public static int position(double coordinate) {
        return toWord((coordinate + POSITION_OFFSET) * POSITION_SCALE);
    }

    public static int uv(double coordinate) {
        return toWord((coordinate + UV_OFFSET) * UV_SCALE);
    }

    /** Packs a normal together with its model's flags, which are those of {@code prelude.glsl}. */
    public static int facing(double x, double y, double z, BlockModel model) {
        int flags = (model.shadeless() ? 1 : 0)
                | (model.liquid() ? 2 : 0)
                | (model.scatter() ? 4 : 0)
                | (model.layer() == BlockModel.Layer.CUTOUT ? 8 : 0)
                | (model.waving() ? 16 : 0)
                | (model.climateTint() ? 32 : 0)
                | (model.shadowless() ? 64 : 0);
        return toByte(x) | (toByte(y) << 8) | (toByte(z) << 16) | (flags << 24);
    }

    static float coordinate(int word) {
        return (float) word / POSITION_SCALE - POSITION_OFFSET;
    }

    static int toWord(double value) {
        return Math.max(0, Math.min(0xFFFF, (int) (value + 0.5)));
    }

    private static int toByte(double part) {
        return ((int) Math.round(part * 127) + 128) & 255;
    }
}
