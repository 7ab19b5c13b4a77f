package dev.voxelyard.content.exchange;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that can be read again from any place, so that no reader needs to hold all of it. */
public interface Source {
    long size() throws IOException;

    /** A buffered stream of the bytes from an offset on. */
    InputStream from(long offset) throws IOException;

    static Source of(byte[] bytes) {
        return new Source() {
            @Override
            public long size() {
                return bytes.length;
            }

            @Override
            public InputStream from(long offset) {
                return new ByteArrayInputStream(bytes, (int) offset, bytes.length - (int) offset);
            }
        };
    }

    static Source of(Path file) {
        return new Source() {
            @Override
            public long size() throws IOException {
                return Files.size(file);
            }

            @Override
            public InputStream from(long offset) throws IOException {
                return new BufferedInputStream(
                        Channels.newInputStream(Files.newByteChannel(file).position(offset)));
            }
        };
    }
}
