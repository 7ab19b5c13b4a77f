package dev.voxelyard.content.exchange.vox;

import dev.voxelyard.content.exchange.Excerpt;
import dev.voxelyard.content.exchange.Export;
import dev.voxelyard.content.exchange.Substance;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Writes a box as a {@code .vox} of version 150: a scene of as many models as its sides need. */
public final class VoxWriter implements Export {
    private static final int HEADER_BYTES = 12;

    private final Excerpt excerpt;
    private final VoxPalette palette;
    private final List<Tile> tiles = new ArrayList<>();

    /** An empty one is written too, since the file's lowest corner is that of its models. */
    private record Tile(CellBox box, int voxels) {
        /** Along the file's axes. */
        Pos size() {
            return new Pos(box.maxX() - box.minX() + 1, box.maxZ() - box.minZ() + 1, box.maxY() - box.minY() + 1);
        }
    }

    /** Takes the colour of each cell, as {@code 0xRRGGBB}. */
    public VoxWriter(Excerpt excerpt, IntUnaryOperator colourOf) {
        this.excerpt = excerpt;
        this.palette = new VoxPalette(excerpt, colourOf);
        CellBox box = excerpt.box();
        int side = VoxModel.MAX_SIDE;
        for (int y = box.minY(); y <= box.maxY(); y += side) {
            for (int z = box.minZ(); z <= box.maxZ(); z += side) {
                for (int x = box.minX(); x <= box.maxX(); x += side) {
                    CellBox part = Objects.requireNonNull(
                            box.intersection(new CellBox(x, y, z, x + side - 1, y + side - 1, z + side - 1)));
                    int[] voxels = {0};
                    excerpt.forEachBlock(part, (cellX, cellY, cellZ, cell) -> voxels[0]++);
                    tiles.add(new Tile(part, voxels[0]));
                }
            }
        }
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Chunk rest = new Chunk();
        writeScene(rest);
        writePalette(rest);
        long modelBytes = tiles.stream()
                .mapToLong(tile -> 2 * HEADER_BYTES + 16 + 4L * tile.voxels())
                .sum();
        new Chunk()
                .id("VOX ")
                .integers(150)
                .id("MAIN")
                .integers(0, (int) (modelBytes + rest.size()))
                .writeTo(out);
        for (Tile tile : tiles) {
            writeModel(tile, out);
        }
        rest.writeTo(out);
    }

    private void writeModel(Tile tile, OutputStream out) throws IOException {
        Pos size = tile.size();
        Chunk pending = new Chunk()
                .child("SIZE", new Chunk().integers(size.x(), size.y(), size.z()))
                .id("XYZI")
                .integers(4 + 4 * tile.voxels(), 0, tile.voxels());
        pending.writeTo(out);
        CellBox box = tile.box();
        ByteBuffer layer = ByteBuffer.allocate(4 * size.x() * size.y());
        for (int level = box.minY(); level <= box.maxY(); level++) {
            excerpt.forEachBlock(
                    new CellBox(box.minX(), level, box.minZ(), box.maxX(), level, box.maxZ()),
                    (x, y, z, cell) -> layer.put((byte) (x - box.minX()))
                            .put((byte) (box.maxZ() - z))
                            .put((byte) (y - box.minY()))
                            .put((byte) palette.indexOf(cell)));
            out.write(layer.array(), 0, layer.position());
            layer.clear();
        }
    }

    /** The box stands on the ground, around the scene's origin. */
    private void writeScene(Chunk out) {
        CellBox box = excerpt.box();
        Pos whole = excerpt.size();
        out.child("nTRN", transform(0, 1, -1, Map.of()));
        Chunk group = new Chunk().integers(1, 0, tiles.size());
        IntStream.range(0, tiles.size()).forEach(i -> group.integers(2 + 2 * i));
        out.child("nGRP", group);
        for (int i = 0; i < tiles.size(); i++) {
            CellBox part = tiles.get(i).box();
            Pos size = tiles.get(i).size();
            String middle = (part.minX() - box.minX() + size.x() / 2 - whole.x() / 2) + " "
                    + (box.maxZ() - part.maxZ() + size.y() / 2 - whole.z() / 2) + " "
                    + (part.minY() - box.minY() + size.z() / 2);
            out.child("nTRN", transform(2 + 2 * i, 3 + 2 * i, 0, Map.of("_t", middle)));
            out.child("nSHP", new Chunk().integers(3 + 2 * i, 0, 1, i, 0));
        }
        out.child("LAYR", new Chunk().integers(0, 0, -1));
    }

    private static Chunk transform(int id, int child, int layer, Map<String, String> frame) {
        return new Chunk().integers(id, 0, child, -1, layer, 1).dictionary(frame);
    }

    private void writePalette(Chunk out) {
        List<Substance.Coloured> colours = palette.colours;
        Chunk rgba = new Chunk();
        for (int i = 0; i < 256; i++) {
            rgba.integers(
                    Integer.reverseBytes(((i < colours.size() ? colours.get(i).rgb() : 0) << 8) | 255));
        }
        out.child("RGBA", rgba);
        for (int i = 0; i < colours.size(); i++) {
            String state = colours.get(i).state();
            if (state != null) {
                out.child(
                        "MATL",
                        new Chunk().integers(i + 1).dictionary(Map.of("_type", "_diffuse", VoxFile.BLOCK_KEY, state)));
            }
        }
    }

    /** Little-endian values, gathered in memory. */
    private static final class Chunk extends ByteArrayOutputStream {
        Chunk id(String id) {
            writeBytes(id.getBytes(StandardCharsets.US_ASCII));
            return this;
        }

        Chunk integers(int... values) {
            for (int value : values) {
                writeBytes(ByteBuffer.allocate(4)
                        .putInt(Integer.reverseBytes(value))
                        .array());
            }
            return this;
        }

        Chunk dictionary(Map<String, String> pairs) {
            integers(pairs.size());
            new TreeMap<>(pairs).forEach((key, value) -> text(key).text(value));
            return this;
        }

        Chunk child(String id, Chunk content) {
            id(id).integers(content.size(), 0).writeBytes(content.toByteArray());
            return this;
        }

        private Chunk text(String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            integers(bytes.length).writeBytes(bytes);
            return this;
        }
    }
}
