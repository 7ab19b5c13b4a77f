package dev.voxelyard.client.mesh;

import dev.voxelyard.client.assets.BlockModel.Layer;
import dev.voxelyard.engine.collision.Box;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** Collects quads by layer, in buffers that it keeps from one mesh to the next. */
public final class MeshWriter {
    private final Buffer opaque = new Buffer();
    private final Buffer cutout = new Buffer();
    private final Buffer translucent = new Buffer();

    public Buffer of(Layer layer) {
        return layer == Layer.OPAQUE ? opaque : layer == Layer.CUTOUT ? cutout : translucent;
    }

    /** Gives the layers that have quads, and starts afresh. */
    public Map<Layer, LayerMesh> take() {
        Map<Layer, LayerMesh> mesh = new EnumMap<>(Layer.class);
        for (Layer layer : Layer.values()) {
            if (of(layer).size > 0) {
                mesh.put(layer, of(layer).take());
            }
        }
        return mesh;
    }

    /** The quads of one layer. Each is begun, and then given its four corners, anticlockwise from the front. */
    public static final class Buffer {
        private int[] vertices = new int[256 * Vertices.INTS_IN_A_QUAD];
        private int size;
        private int firstCorner;
        private int tile;
        private int facing;
        private int tint;

        private Buffer() {}

        /**
         * Begins a quad. Its triangles share the less occluded pair of corners, which keeps a dark one from streaking.
         *
         * @param facing from {@link Vertices#facing}
         * @param shades those of its corners
         */
        public void begin(int tile, int facing, int tint, long[] shades) {
            if (size == vertices.length) {
                vertices = Arrays.copyOf(vertices, 2 * size);
            }
            size += Vertices.INTS_IN_A_QUAD;
            firstCorner = (int) ((((shades[1] + shades[3]) >> 32) - ((shades[0] + shades[2]) >> 32)) >>> 63);
            this.tile = tile << 16;
            this.facing = facing;
            this.tint = Integer.reverseBytes(tint) >>> 8;
        }

        /** Takes coordinates that {@link Vertices} has packed. */
        public void corner(int corner, int x, int y, int z, int u, int v, long shade) {
            int at = size - Vertices.INTS_IN_A_QUAD + Vertices.INTS * ((corner - firstCorner) & 3);
            vertices[at] = x | (y << 16);
            vertices[at + 1] = z | tile;
            vertices[at + 2] = u | (v << 16);
            vertices[at + 3] = (int) shade;
            vertices[at + 4] = facing;
            vertices[at + 5] = tint | ((int) (shade >> 32) << 24);
        }

        private LayerMesh take() {
            LayerMesh mesh = new LayerMesh(Arrays.copyOf(vertices, size), bounds());
            size = 0;
            return mesh;
        }

        private Box bounds() {
            int minX = 0xFFFF;
            int minY = 0xFFFF;
            int minZ = 0xFFFF;
            int maxX = 0;
            int maxY = 0;
            int maxZ = 0;
            for (int at = 0; at < size; at += Vertices.INTS) {
                minX = Math.min(minX, vertices[at] & 0xFFFF);
                maxX = Math.max(maxX, vertices[at] & 0xFFFF);
                minY = Math.min(minY, vertices[at] >>> 16);
                maxY = Math.max(maxY, vertices[at] >>> 16);
                minZ = Math.min(minZ, vertices[at + 1] & 0xFFFF);
                maxZ = Math.max(maxZ, vertices[at + 1] & 0xFFFF);
            }
            return new Box(
                    Vertices.coordinate(minX),
                    Vertices.coordinate(minY),
                    Vertices.coordinate(minZ),
                    Vertices.coordinate(maxX),
                    Vertices.coordinate(maxY),
                    Vertices.coordinate(maxZ));
        }
    }
}
