package dev.voxelyard.service.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;

/** Small files to import. */
public final class TestFiles {
    private TestFiles() {}

    /** A row along x of up to 255 colours, each {@code 0xRRGGBB}. */
    public static byte[] vox(int... colours) {
        int voxelBytes = 4 + 4 * colours.length;
        ByteBuffer file =
                ByteBuffer.allocate(20 + 24 + 12 + voxelBytes + 12 + 1024).order(ByteOrder.LITTLE_ENDIAN);
        id(file, "VOX ").putInt(150);
        id(file, "MAIN").putInt(0).putInt(file.capacity() - 20);
        id(file, "SIZE").putInt(12).putInt(0).putInt(colours.length).putInt(1).putInt(1);
        id(file, "XYZI").putInt(voxelBytes).putInt(0).putInt(colours.length);
        IntStream.range(0, colours.length).forEach(x -> file.putInt(x | ((x + 1) << 24)));
        id(file, "RGBA").putInt(1024).putInt(0);
        Arrays.stream(colours).forEach(rgb -> file.putInt(Integer.reverseBytes((rgb << 8) | 255)));
        return file.array();
    }

    /** A row along x of up to 127 different block states, in version 2. */
    public static byte[] schem(String... states) {
        CompoundBinaryTag.Builder palette = CompoundBinaryTag.builder();
        byte[] data = new byte[states.length];
        for (int x = 0; x < states.length; x++) {
            palette.putInt(states[x], x);
            data[x] = (byte) x;
        }
        CompoundBinaryTag root = CompoundBinaryTag.builder()
                .putInt("Version", 2)
                .putShort("Width", (short) states.length)
                .putShort("Height", (short) 1)
                .putShort("Length", (short) 1)
                .put("Palette", palette.build())
                .putByteArray("BlockData", data)
                .build();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            BinaryTagIO.writer().writeNamed(Map.entry("Schematic", root), out, BinaryTagIO.Compression.GZIP);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static ByteBuffer id(ByteBuffer file, String id) {
        return file.put(id.getBytes(StandardCharsets.US_ASCII));
    }
}
