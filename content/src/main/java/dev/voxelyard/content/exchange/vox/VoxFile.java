package dev.voxelyard.content.exchange.vox;

import dev.voxelyard.content.exchange.ExchangeException;
import dev.voxelyard.content.exchange.Source;
import dev.voxelyard.content.exchange.StructureFiles;
import dev.voxelyard.engine.space.Pos;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The chunks of a file, but for the voxels, which stay where they are until it is known which are needed. */
final class VoxFile {
    /** The attribute of a material that names the block which its colour stands for. */
    static final String BLOCK_KEY = "_voxelyard_block";

    private static final int HEADER_BYTES = 12;
    private static final int MAX_CHUNKS = 1 << 19;

    /** For all the chunks that are held in memory together. */
    private static final int MAX_SCENE_BYTES = 16 << 20;

    private static final Set<String> HELD = Set.of("SIZE", "RGBA", "nTRN", "nGRP", "nSHP", "LAYR", "MATL");

    final List<VoxModel> models = new ArrayList<>();
    final Int2ObjectMap<SceneNode> nodes = new Int2ObjectOpenHashMap<>();
    final IntSet hiddenLayers = new IntOpenHashSet();

    /** {@code 0xRRGGBB} by colour index, of which 0 is not used. */
    final int[] palette = defaultPalette();

    final @Nullable String[] blocks = new String[256];

    /** Of the model whose voxels come next. */
    private @Nullable Pos size;

    private long sceneBytes;

    private VoxFile() {}

    static VoxFile read(Source source) throws IOException {
        VoxFile file = new VoxFile();
        try (InputStream in = source.from(0)) {
            file.readChunks(in, source.size());
        } catch (EOFException cutShort) {
            throw ExchangeException.damaged("it is cut short");
        }
        if (file.models.isEmpty() && file.nodes.isEmpty()) {
            throw ExchangeException.damaged("it has no model");
        }
        return file;
    }

    /** A cube of six levels without black, then ten steps each of red, green, blue and grey. */
    static int[] defaultPalette() {
        int[] palette = new int[256];
        for (int i = 0; i < 215; i++) {
            palette[i + 1] = 0x33 * (((5 - i / 36) << 16) | ((5 - i / 6 % 6) << 8) | (5 - i % 6));
        }
        int next = 216;
        for (int channels : new int[] {0x110000, 0x001100, 0x000011, 0x111111}) {
            for (int step = 14; step > 0; step--) {
                if (step % 3 != 0) {
                    palette[next++] = step * channels;
                }
            }
        }
        return palette;
    }

    private void readChunks(InputStream in, long length) throws IOException {
        int version = take(in, 8).getInt(4);
        if (version < 1 || version > 200) {
            throw new ExchangeException(
                    ExchangeException.Fault.UNSUPPORTED,
                    "The file is a .vox of version " + version + ". Versions 150 and 200 are read.");
        }
        ByteBuffer main = take(in, HEADER_BYTES);
        if (!idOf(main).equals("MAIN")) {
            throw ExchangeException.damaged("it does not start with a MAIN chunk");
        }
        long at = 8 + HEADER_BYTES;
        long declaredEnd = at + Integer.toUnsignedLong(main.getInt(8));
        // Some exporters miscount MAIN, which has no content, so chunks are read for as long as there are any.
        for (int chunks = 0; at + HEADER_BYTES <= length; chunks++) {
            if (chunks == MAX_CHUNKS) {
                throw tooComplex("has more than " + MAX_CHUNKS + " chunks");
            }
            ByteBuffer header = take(in, HEADER_BYTES);
            String id = idOf(header);
            long bytes = Integer.toUnsignedLong(header.getInt(4));
            if (!id.chars().allMatch(letter -> letter >= ' ' && letter <= '~')) {
                if (at >= declaredEnd) {
                    return;
                }
                throw ExchangeException.damaged("there is no chunk at byte " + at);
            }
            at += HEADER_BYTES;
            if (bytes > length - at) {
                if (at > declaredEnd && !HELD.contains(id) && !id.equals("XYZI")) {
                    return;
                }
                throw ExchangeException.damaged("it is cut short in its " + id + " chunk");
            }
            readChunk(id, in, at, bytes);
            at += bytes;
        }
        if (declaredEnd > length) {
            throw ExchangeException.damaged("it is cut short, with " + length + " of its " + declaredEnd + " bytes");
        }
    }

    private void readChunk(String id, InputStream in, long at, long bytes) throws IOException {
        if (id.equals("XYZI")) {
            long voxels = bytes < 4 ? -1 : Integer.toUnsignedLong(take(in, 4).getInt());
            if (size == null || voxels < 0 || voxels > (bytes - 4) / 4) {
                throw ExchangeException.damaged(
                        "model " + models.size() + (size == null ? " has no size" : " has fewer voxels than it says"));
            }
            models.add(new VoxModel(size, at + 4, voxels));
            in.skipNBytes(bytes - 4);
            size = null;
        } else if (id.equals("TDCZ")) {
            throw StructureFiles.unsupported("a .vox in the compressed form of the game Teardown");
        } else if (id.equals("nTRN") && size != null) {
            // Early vengi wrote a node that is its own child into the middle of each model, and no scene.
            in.skipNBytes(bytes);
        } else if (HELD.contains(id)) {
            sceneBytes += bytes;
            if (sceneBytes > MAX_SCENE_BYTES) {
                throw tooComplex("describes its scene in more than " + (MAX_SCENE_BYTES >> 20) + " MiB");
            }
            try {
                hold(id, new ChunkInput(take(in, (int) bytes)));
            } catch (BufferUnderflowException cutShort) {
                throw ExchangeException.damaged(
                        "its " + id + " chunk at byte " + (at - HEADER_BYTES) + " is too short");
            }
        } else {
            in.skipNBytes(bytes);
        }
    }

    private void hold(String id, ChunkInput chunk) {
        switch (id) {
            case "SIZE" -> size = new Pos(chunk.integer(), chunk.integer(), chunk.integer());
            case "RGBA" -> {
                for (int index = 1; index < palette.length; index++) {
                    palette[index] = Integer.reverseBytes(chunk.integer()) >>> 8;
                }
            }
            case "nTRN" -> nodes.put(chunk.integer(), SceneNode.transform(chunk));
            case "nGRP" -> nodes.put(chunk.integer(), SceneNode.group(chunk));
            case "nSHP" -> nodes.put(chunk.integer(), SceneNode.shape(chunk));
            case "LAYR" -> {
                int layer = chunk.integer();
                if (SceneNode.isHidden(chunk.dictionary())) {
                    hiddenLayers.add(layer);
                }
            }
            default -> {
                int index = chunk.integer();
                if (index > 0 && index < blocks.length) {
                    blocks[index] = chunk.dictionary().get(BLOCK_KEY);
                }
            }
        }
    }

    static ExchangeException tooComplex(String finding) {
        return new ExchangeException(ExchangeException.Fault.TOO_COMPLEX, "The file " + finding + ".");
    }

    private static String idOf(ByteBuffer header) {
        return StandardCharsets.ISO_8859_1.decode(header.slice(0, 4)).toString();
    }

    private static ByteBuffer take(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
