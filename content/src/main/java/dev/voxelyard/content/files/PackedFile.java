package dev.voxelyard.content.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** One file's bytes, held deflated: a small zip of huge files then costs about its own size in memory. */
final class PackedFile {
    private final byte[] deflated;
    private final long size;
    private final String hash;

    private PackedFile(byte[] deflated, long size, String hash) {
        this.deflated = deflated;
        this.size = size;
        this.hash = hash;
    }

    /** Reads a stream to its end, and fails as soon as it gives more than {@code most} bytes. */
    static PackedFile read(InputStream in, long most) throws IOException {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        MessageDigest digest = Sha256.start();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        long size = 0;
        try (OutputStream out = new DigestOutputStream(new DeflaterOutputStream(deflated, deflater), digest)) {
            byte[] buffer = new byte[8192];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                size += count;
                if (size > most) {
                    throw new IOException("it is longer than the " + most + " bytes that it claims");
                }
                out.write(buffer, 0, count);
            }
        } finally {
            deflater.end();
        }
        return new PackedFile(deflated.toByteArray(), size, Sha256.finish(digest));
    }

    InputStream open() {
        return new InflaterInputStream(new ByteArrayInputStream(deflated));
    }

    long size() {
        return size;
    }

    int heldBytes() {
        return deflated.length;
    }

    String hash() {
        return hash;
    }
}
