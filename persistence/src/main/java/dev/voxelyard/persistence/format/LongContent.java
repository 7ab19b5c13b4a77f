package dev.voxelyard.persistence.format;

import java.util.ArrayList;
import java.util.List;

/** A blob's content that may grow very long. It is compressed a megabyte at a time, and so is never held whole. */
final class LongContent {
    private static final int FRAME_BYTES = 1 << 20;

    private final List<byte[]> frames = new ArrayList<>();
    private long compressedContent;
    private ByteWriter tail = new ByteWriter();

    /** Where to write the next entry. */
    ByteWriter next() {
        if (tail.size() >= FRAME_BYTES) {
            compressTail();
        }
        return tail;
    }

    /** Appends other content, after its length. */
    void sized(LongContent part) {
        tail.unsigned(part.compressedContent + part.tail.size());
        if (!part.frames.isEmpty()) {
            compressTail();
            frames.addAll(part.frames);
            compressedContent += part.compressedContent;
        }
        tail.raw(part.tail.toBytes());
    }

    byte[] sealIn(Envelope envelope) {
        if (frames.isEmpty()) {
            return envelope.seal(tail.toBytes());
        }
        compressTail();
        return envelope.sealFrames(frames);
    }

    private void compressTail() {
        frames.add(Envelope.compress(tail.toBytes()));
        compressedContent += tail.size();
        tail = new ByteWriter();
    }
}
