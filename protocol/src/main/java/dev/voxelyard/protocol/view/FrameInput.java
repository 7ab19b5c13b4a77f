package dev.voxelyard.protocol.view;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the members of a frame by name, so that an error can say which one is wrong, and where. */
final class FrameInput {
    private final ByteBuffer bytes;
    private final String subject;

    /** Reads from the buffer's position on, and leaves the buffer as it is. */
    FrameInput(ByteBuffer bytes, String subject) {
        this.bytes = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
        this.subject = subject;
    }

    int u8(String member) {
        return need(1, member).get() & 0xFF;
    }

    int u16(String member) {
        return need(2, member).getShort() & 0xFFFF;
    }

    int i16(String member) {
        return need(2, member).getShort();
    }

    int i32(String member) {
        return need(4, member).getInt();
    }

    long u32(String member) {
        return Integer.toUnsignedLong(i32(member));
    }

    long i64(String member) {
        return need(8, member).getLong();
    }

    ByteBuffer bytes(long length, String member) {
        int start = need(length, member).position();
        bytes.position(start + (int) length);
        return bytes.slice(start, (int) length);
    }

    /** Checks a value that has just been read. */
    int within(long value, int min, int max, String member) {
        if (value < min || value > max) {
            throw error("its " + member + " is " + value + ", and must be from " + min + " to " + max);
        }
        return (int) value;
    }

    int remaining() {
        return bytes.remaining();
    }

    ViewFormatException error(String problem) {
        return new ViewFormatException(describe(problem));
    }

    ViewFormatException error(String problem, Throwable cause) {
        return new ViewFormatException(describe(problem + ": " + cause.getMessage()), cause);
    }

    private String describe(String problem) {
        return "Bad " + subject + " at byte " + bytes.position() + " of " + bytes.limit() + ": " + problem;
    }

    private ByteBuffer need(long length, String member) {
        if (bytes.remaining() < length) {
            throw error("it ends within its " + member);
        }
        return bytes;
    }
}
