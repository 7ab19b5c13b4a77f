package dev.voxelyard.content.sound;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Reads the fixed parts of both containers. */
final class LittleEndian {
    private LittleEndian() {}

    static ByteBuffer read(InputStream in, int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Whether the bytes at an offset spell a text. */
    static boolean spells(ByteBuffer bytes, int offset, String text) {
        return offset + text.length() <= bytes.limit()
                && bytes.slice(offset, text.length()).equals(StandardCharsets.ISO_8859_1.encode(text));
    }
}
