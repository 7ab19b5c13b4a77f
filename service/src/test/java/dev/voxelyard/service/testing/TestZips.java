package dev.voxelyard.service.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tools.jackson.databind.json.JsonMapper;

/** Uploads for tests that do not care what is in them. */
public final class TestZips {
    private TestZips() {}

    /** A pack with no blocks. */
    public static byte[] pack(String id, String version) {
        return pack(id, version, Map.of());
    }

    /** A pack with some text files, by their paths. */
    public static byte[] pack(String id, String version, Map<String, String> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("package.json"));
            zip.write(JsonMapper.shared().writeValueAsBytes(Map.of("id", id, "title", id, "version", version)));
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }
}
