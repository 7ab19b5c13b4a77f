package dev.voxelyard.persistence.format;

import com.github.luben.zstd.Zstd;
import java.util.Iterator;

/** The content of a row of Zstandard frames, a frame at a time. Broken ones give a runtime exception. */
final class ZstdFrames implements Iterator<byte[]> {
    private final byte[] bytes;
    private final int end;
    private int next;

    ZstdFrames(byte[] bytes, int start, int end) {
        this.bytes = bytes;
        this.next = start;
        this.end = end;
    }

    /** What the frames still to come say that they hold. */
    long contentSize() {
        long size = 0;
        for (int at = next; at < end; at += length(at)) {
            size += contentSize(at);
        }
        return size;
    }

    @Override
    public boolean hasNext() {
        return next < end;
    }

    @Override
    public byte[] next() {
        int length = length(next);
        byte[] content = new byte[contentSize(next)];
        if (Zstd.decompressByteArray(content, 0, content.length, bytes, next, length) != content.length) {
            throw new IllegalArgumentException("it does not decompress");
        }
        next += length;
        return content;
    }

    private int length(int at) {
        return (int) Zstd.findFrameCompressedSize(bytes, at, end - at);
    }

    private int contentSize(int at) {
        long size = Zstd.getFrameContentSize(bytes, at, end - at);
        if (size < 0 || size > Integer.MAX_VALUE - Long.BYTES) {
            throw new IllegalArgumentException("it does not decompress");
        }
        return (int) size;
    }
}
