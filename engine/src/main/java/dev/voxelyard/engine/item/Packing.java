package dev.voxelyard.engine.item;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The pieces of the stored forms of items: LEB128 numbers, and bytes and UTF-8 text behind their length. */
final class Packing {
    private Packing() {}

    static void writeUnsigned(ByteArrayOutputStream out, long value) {
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            out.write((int) (rest & 0x7F) | 0x80);
            rest >>>= 7;
        }
        out.write((int) rest);
    }

    static void writeBytes(ByteArrayOutputStream out, byte[] bytes) {
        writeUnsigned(out, bytes.length);
        out.writeBytes(bytes);
    }

    static void writeText(ByteArrayOutputStream out, String text) {
        writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Text as it will read back: UTF-8 has no room for half of a surrogate pair. */
    static String asStored(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    }

    static long readUnsigned(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = in.get();
            value |= (long) (next & 0x7F) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw new InventoryException("A stored number is too long");
    }

    static int readUpTo(ByteBuffer in, int most) {
        long value = readUnsigned(in);
        if (value < 0 || value > most) {
            throw new InventoryException("A stored number is " + value + ", where at most " + most + " fits");
        }
        return (int) value;
    }

    /** A count of things that each take a byte or more of what is left. */
    static int readCount(ByteBuffer in) {
        return readUpTo(in, in.remaining());
    }

    static byte[] readBytes(ByteBuffer in) {
        byte[] bytes = new byte[readCount(in)];
        in.get(bytes);
        return bytes;
    }

    static String readText(ByteBuffer in) {
        return new String(readBytes(in), StandardCharsets.UTF_8);
    }
}
