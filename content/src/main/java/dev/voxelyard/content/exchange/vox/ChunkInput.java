package dev.voxelyard.content.exchange.vox;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The values in a chunk. Reading past its end throws {@link BufferUnderflowException}. */
final class ChunkInput {
    private static final int MAX_PAIRS = 1024;

    private final ByteBuffer bytes;

    ChunkInput(ByteBuffer bytes) {
        this.bytes = bytes;
    }

    int integer() {
        return bytes.getInt();
    }

    /** A number of things that follow, each of at least {@code bytesEach}. */
    int count(int bytesEach) {
        int count = integer();
        if (count < 0 || count > bytes.remaining() / bytesEach) {
            throw new BufferUnderflowException();
        }
        return count;
    }

    Map<String, String> dictionary() {
        int pairs = count(8);
        if (pairs > MAX_PAIRS) {
            throw VoxFile.tooComplex("gives a node more than " + MAX_PAIRS + " attributes");
        }
        Map<String, String> dictionary = new HashMap<>();
        for (int i = 0; i < pairs; i++) {
            dictionary.put(text(), text());
        }
        return dictionary;
    }

    private String text() {
        byte[] text = new byte[count(1)];
        bytes.get(text);
        return new String(text, StandardCharsets.UTF_8);
    }
}
