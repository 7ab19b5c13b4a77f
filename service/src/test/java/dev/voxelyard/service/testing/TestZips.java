package dev.voxelyard.service.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tools.jackson.databind.json.JsonMapper;

/** Uploads for tests that do not care what is in them. */
public final class TestZips {
    private TestZips() {}

    /** A pack with no blocks. */
    public static byte[] pack(String id, String version) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("package.json"));
            zip.write(JsonMapper.shared().writeValueAsBytes(Map.of("id", id, "title", id, "version", version)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }
}
