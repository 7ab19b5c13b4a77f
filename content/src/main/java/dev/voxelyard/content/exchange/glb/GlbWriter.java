package dev.voxelyard.content.exchange.glb;

import dev.voxelyard.content.bake.CellLooks;
import dev.voxelyard.content.bake.CellLooks.Alpha;
import dev.voxelyard.content.bake.CellLooks.Corner;
import dev.voxelyard.content.bake.CellLooks.Drawn;
import dev.voxelyard.content.bake.CellLooks.Panel;
import dev.voxelyard.content.exchange.Excerpt;
import dev.voxelyard.content.exchange.ExchangeException;
import dev.voxelyard.content.exchange.Export;
import dev.voxelyard.content.exchange.Oklab;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Direction;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes the faces of a box that can be seen, textured from the atlas, with the lowest corner at the origin. The box is
 * walked once to measure, and again as each mesh is written, so that no mesh is held in memory.
 */
public final class GlbWriter implements Export {
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int[] QUAD_INDICES = {0, 1, 2, 0, 2, 3};

    private final Excerpt excerpt;
    private final CellLooks looks;
    private final Map<Alpha, Extent> meshes = new EnumMap<>(Alpha.class);
    private final short[] linear = new short[256];
    private final ByteBuffer pending = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private long faces;

    @FunctionalInterface
    private interface FaceAction {
        void accept(int x, int y, int z, Alpha alpha, Panel panel);
    }

    public GlbWriter(Excerpt excerpt, CellLooks looks, long maxFaces) {
        this.excerpt = excerpt;
        this.looks = looks;
        for (int channel = 0; channel < linear.length; channel++) {
            linear[channel] = (short) Math.round(Oklab.linear(channel) * 0xFFFF);
        }
        forEachFace(null, (x, y, z, alpha, panel) -> {
            if (++faces > maxFaces) {
                throw new ExchangeException(ExchangeException.Fault.TOO_MANY_FACES, "The box shows too many faces");
            }
            meshes.computeIfAbsent(alpha, unused -> new Extent()).add(x, y, z, panel);
        });
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        byte[] atlas = meshes.isEmpty() ? new byte[0] : looks.atlasPng();
        GltfDocument document = new GltfDocument(meshes, atlas.length);
        byte[] json = document.toJson();
        int jsonBytes = padded(json.length);
        int binaryBytes = padded(document.bufferBytes());
        pending.putInt(MAGIC).putInt(2).putInt(20 + jsonBytes + (meshes.isEmpty() ? 0 : 8 + binaryBytes));
        pending.putInt(jsonBytes).putInt(JSON_CHUNK);
        flush(out);
        out.write(json);
        for (int i = json.length; i < jsonBytes; i++) {
            out.write(' ');
        }
        if (meshes.isEmpty()) {
            return;
        }
        pending.putInt(binaryBytes).putInt(BINARY_CHUNK);
        try {
            meshes.forEach((alpha, extent) -> writeMesh(alpha, extent, out));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        flush(out);
        out.write(atlas);
        out.write(new byte[binaryBytes - document.bufferBytes()]);
    }

    private void writeMesh(Alpha only, Extent extent, OutputStream out) {
        forEachFace(only, (x, y, z, alpha, panel) -> {
            makeRoom(out);
            for (Corner corner : panel.corners()) {
                pending.putFloat(x + corner.x()).putFloat(y + corner.y()).putFloat(z + corner.z());
                putNormal(panel.normal());
                pending.putFloat(corner.u()).putFloat(corner.v());
                for (int shift = 16; shift >= 0; shift -= 8) {
                    pending.putShort(linear[(panel.tint() >> shift) & 255]);
                }
                pending.putShort((short) 0xFFFF);
            }
        });
        for (int quad = 0; quad < extent.quads; quad++) {
            makeRoom(out);
            for (int corner : QUAD_INDICES) {
                pending.putInt(4 * quad + corner);
            }
        }
    }

    /** Baked normals are rounded, and glTF demands that they have the length 1. */
    private void putNormal(List<Float> normal) {
        float x = normal.get(0);
        float y = normal.get(1);
        float z = normal.get(2);
        float length = (float) Math.sqrt(x * x + y * y + z * z);
        if (length > 0) {
            pending.putFloat(x / length).putFloat(y / length).putFloat(z / length);
        } else {
            pending.putFloat(0).putFloat(1).putFloat(0);
        }
    }

    /** Positions are offsets from the box's lowest corner. */
    private void forEachFace(@Nullable Alpha only, FaceAction action) {
        CellBox box = excerpt.box();
        excerpt.forEachBlock(box, (x, y, z, cell) -> {
            Drawn drawn = looks.of(cell);
            if (only != null && drawn.alpha() != only) {
                return;
            }
            for (Panel panel : drawn.panels()) {
                Direction side = panel.hiddenBy();
                int neighbour = side == null ? Cell.AIR : excerpt.get(x + side.x, y + side.y, z + side.z);
                if (!(neighbour == cell ? drawn : looks.of(neighbour)).hides(drawn)) {
                    action.accept(x - box.minX(), y - box.minY(), z - box.minZ(), drawn.alpha(), panel);
                }
            }
        });
    }

    private void makeRoom(OutputStream out) {
        if (pending.remaining() < 4 * GltfDocument.VERTEX_BYTES) {
            try {
                flush(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void flush(OutputStream out) throws IOException {
        out.write(pending.array(), 0, pending.position());
        pending.clear();
    }

    private static int padded(int bytes) {
        return (bytes + 3) & ~3;
    }
}
