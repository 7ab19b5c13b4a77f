package dev.voxelyard.scripting.utility;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Compresses and expands in small steps, each paid for first, so that a bomb stops at the allowance. */
final class Gzip {
    /** Deflating is the slow direction. */
    static final int FUEL_PER_BYTE = 12;

    private static final int STEP_BYTES = 8192;
    private static final int SYSTEM_OFFSET = 9;
    private static final byte UNIX = 3;

    private Gzip() {}

    static boolean isCompressed(byte[] bytes) {
        return bytes.length >= 2 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B;
    }

    static byte[] compress(byte[] bytes, Allowance allowance) {
        allowance.take(8 * STEP_BYTES + 2L * bytes.length);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(output, STEP_BYTES)) {
            gzip.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] compressed = output.toByteArray();
        // With the header that zlib writes, the bytes are the same as VoxelCore's.
        compressed[SYSTEM_OFFSET] = UNIX;
        return compressed;
    }

    /** Expands the bytes, or throws an {@link IllegalArgumentException} with the cause. */
    static byte[] expand(byte[] bytes, Allowance allowance) {
        allowance.take(2 * STEP_BYTES);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        byte[] step = new byte[STEP_BYTES];
        try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            for (int count = gzip.read(step); count >= 0; count = gzip.read(step)) {
                // The output doubles as it grows, and is copied at the end.
                allowance.take(3L * count);
                output.write(step, 0, count);
            }
        } catch (StackOverflowError e) {
            // The JDK recurses for each empty member.
            throw new IllegalArgumentException("invalid gzip data: it has too many members", e);
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "invalid gzip data: " + Objects.requireNonNullElse(e.getMessage(), "it ends early"), e);
        }
        return output.toByteArray();
    }
}
