package dev.voxelyard.artwork;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Trees in VoxelCore's fragment format, at the paths in {@code base} where other packs' saplings look for them. */
final class TreeFragments {
    private static final int WIDTH = 5;
    private static final List<String> BLOCKS = List.of("core:air", "base:wood", "base:leaves");
    private static final byte[] AIR = {0, 0};
    private static final byte[] UPRIGHT_LOG = {1, 4};
    private static final byte[] LEAVES = {2, 0};

    // The type bytes of binary JSON.
    private static final byte END = 0;
    private static final byte DOCUMENT = 1;
    private static final byte LIST = 2;
    private static final byte BYTE = 3;
    private static final byte STRING = 8;

    private TreeFragments() {}

    /** The files by their path within the packs folder. */
    static Map<String, byte[]> grow() {
        Map<String, byte[]> files = new TreeMap<>();
        for (int tree = 0; tree < 3; tree++) {
            files.put("base/generators/demo.files/fragments/tree" + tree + ".vox", tree(6 + tree));
        }
        return files;
    }

    private static byte[] tree(int height) {
        ByteBuffer out = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
        out.put(DOCUMENT).putInt(0);
        key(out, "version").put(BYTE).put((byte) 1);
        key(out, "size").put(LIST);
        numbers(out, (byte) WIDTH, (byte) height, (byte) WIDTH).put(END);
        key(out, "block-names").put(LIST);
        BLOCKS.forEach(name -> out.put(STRING).putInt(name.length()).put(name.getBytes(StandardCharsets.US_ASCII)));
        key(out.put(END), "voxels").put(LIST);
        for (int i = 0; i < height * WIDTH * WIDTH; i++) {
            numbers(out, cell(i % WIDTH - WIDTH / 2, height - 1 - i / WIDTH / WIDTH, i / WIDTH % WIDTH - WIDTH / 2));
        }
        out.put(END).put(END).putInt(1, out.position() - 1);
        return Arrays.copyOf(out.array(), out.position());
    }

    /** A block's index and its state; x and z count from the trunk. */
    private static byte[] cell(int x, int belowTop, int z) {
        if (x == 0 && z == 0 && belowTop > 1) {
            return UPRIGHT_LOG;
        }
        double fromCrown = belowTop - 1.7;
        return x * x + z * z + 1.5 * fromCrown * fromCrown < 6.5 ? LEAVES : AIR;
    }

    private static ByteBuffer key(ByteBuffer out, String name) {
        return out.put(name.getBytes(StandardCharsets.US_ASCII)).put(END);
    }

    private static ByteBuffer numbers(ByteBuffer out, byte... values) {
        for (byte value : values) {
            out.put(BYTE).put(value);
        }
        return out;
    }
}
