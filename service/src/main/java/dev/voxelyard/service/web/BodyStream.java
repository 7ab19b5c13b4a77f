package dev.voxelyard.service.web;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A request's body, counted and hashed as it is read. One thread at a time uses it. */
final class BodyStream extends ServletInputStream {
    private final ServletInputStream wire;
    private final LongConsumer checkSize;
    private final Scales scales;
    private final @Nullable MessageDigest digest;
    private long size;
    private boolean ended;

    /** What was still unread when the fingerprint was taken. */
    private @Nullable InputStream rest;

    BodyStream(ServletInputStream wire, LongConsumer checkSize, Scales scales, @Nullable MessageDigest digest) {
        this.scales = scales;
        this.wire = wire;
        this.checkSize = checkSize;
        this.digest = digest;
    }

    /** The hash of the whole body. What the route has not read yet waits for it in a temporary file. */
    Blob fingerprint() {
        byte[] buffer = new byte[8192];
        int count = readWire(buffer, 0, buffer.length);
        if (count >= 0) {
            try {
                rest = spool(buffer, count);
            } catch (IOException failure) {
                throw new ApiException(ErrorCode.OVERLOADED, "The server has no room for the upload.", failure);
            }
        }
        return new Blob(Objects.requireNonNull(digest).digest());
    }

    void release() throws IOException {
        if (rest != null) {
            rest.close();
        }
    }

    private InputStream spool(byte[] buffer, int firstCount) throws IOException {
        Path file = Files.createTempFile("voxelyard-upload", null);
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                for (int count = firstCount; count >= 0; count = readWire(buffer, 0, buffer.length)) {
                    out.write(buffer, 0, count);
                }
            }
            return Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException | RuntimeException failure) {
            Files.deleteIfExists(file);
            throw failure;
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return rest != null ? rest.read(buffer, offset, length) : readWire(buffer, offset, length);
    }

    private int readWire(byte[] buffer, int offset, int length) {
        int count;
        try {
            count = ended ? -1 : wire.read(buffer, offset, length);
        } catch (IOException failure) {
            boolean isLate =
                    failure instanceof SocketTimeoutException || failure.getCause() instanceof SocketTimeoutException;
            throw new ApiException(
                    isLate ? ErrorCode.REQUEST_TIMEOUT : ErrorCode.MALFORMED,
                    "The body did not arrive whole.",
                    failure);
        }
        if (count < 0) {
            ended = true;
            return count;
        }
        size += count;
        checkSize.accept(size);
        scales.weigh(buffer, offset, count);
        if (digest != null) {
            digest.update(buffer, offset, count);
        }
        return count;
    }

    @Override
    public boolean isFinished() {
        return ended && rest == null;
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {
        throw new IllegalStateException("A body is read by blocking");
    }

    /** Sees each part before the route does, and may refuse it by throwing. */
    interface Scales {
        void weigh(byte[] part, int offset, int length);
    }
}
