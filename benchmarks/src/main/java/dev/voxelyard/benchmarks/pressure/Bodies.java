package dev.voxelyard.benchmarks.pressure;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Large things to send. */
final class Bodies {
    private Bodies() {}

    /** A batch that sets cells in a square of 64. */
    static String edits(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "{\"op\":\"set\",\"pos\":[" + i % 64 + "," + i / 4096 + "," + i / 64 % 64
                        + "],\"block\":\"base:stone\"}")
                .collect(Collectors.joining(",", "{\"edits\":[", "]}"));
    }

    /** A batch that takes about thirty times its length once it is parsed. */
    static String emptyObjects(int count) {
        return "{\"edits\":[{\"op\":\"set\",\"pos\":[0,0,0],\"block\":\"base:stone\",\"fields\":{\"a\":["
                + "{},".repeat(count) + "{}]}}]}";
    }

    static String lua(String code) {
        return "{\"code\":\"" + code + "\"}";
    }

    /** A pack with some files of zeros, which shrink to nearly nothing. */
    static byte[] pack(int files, int mebibytesEach) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] zeros = new byte[1 << 20];
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("package.json"));
            zip.write("{\"id\": \"heavy\"}".getBytes(StandardCharsets.UTF_8));
            for (int file = 0; file < files; file++) {
                zip.putNextEntry(new ZipEntry("data/" + file + ".txt"));
                for (int written = 0; written < mebibytesEach; written++) {
                    zip.write(zeros);
                }
            }
        }
        return bytes.toByteArray();
    }

    /** A schematic whose head claims a box, and that has no cells. */
    static byte[] hollowSchematic(int width, int height, int length) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        tag(out, 10, "Schematic");
        tag(out, 3, "Version").writeInt(2);
        tag(out, 2, "Width").writeShort(width);
        tag(out, 2, "Height").writeShort(height);
        tag(out, 2, "Length").writeShort(length);
        tag(out, 10, "Palette").writeByte(0);
        tag(out, 7, "BlockData").writeInt(0);
        out.writeByte(0);
        return bytes.toByteArray();
    }

    private static DataOutputStream tag(DataOutputStream out, int type, String name) throws IOException {
        out.writeByte(type);
        out.writeUTF(name);
        return out;
    }
}
