package dev.voxelyard.protocol.view;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes members into an array whose size is known beforehand. */
final class FrameOutput {
    private final byte[] array;
    private final ByteBuffer buffer;

    FrameOutput(int length) {
        array = new byte[length];
        buffer = ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Starts with a type or form, and has room for {@code length} more bytes. */
    static FrameOutput tagged(int tag, int length) {
        return new FrameOutput(1 + length).int8(tag);
    }

    FrameOutput int8(int value) {
        buffer.put((byte) value);
        return this;
    }

    FrameOutput int16(int value) {
        buffer.putShort((short) value);
        return this;
    }

    FrameOutput int32(int value) {
        buffer.putInt(value);
        return this;
    }

    FrameOutput int64(long value) {
        buffer.putLong(value);
        return this;
    }

    FrameOutput bytes(byte[] bytes) {
        return bytes(bytes, bytes.length);
    }

    FrameOutput bytes(byte[] bytes, int length) {
        buffer.put(bytes, 0, length);
        return this;
    }

    byte[] finish() {
        if (buffer.hasRemaining()) {
            throw new IllegalStateException(buffer.remaining() + " of " + array.length + " bytes were not written");
        }
        return array;
    }
}
