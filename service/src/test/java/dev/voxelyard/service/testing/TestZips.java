package dev.voxelyard.service.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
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
        Map<String, String> all = new TreeMap<>(files);
        all.put(
                "package.json",
                JsonMapper.shared().writeValueAsString(Map.of("id", id, "title", id, "version", version)));
        return of(all);
    }

    /** A zip of files, by path. Each is text or bytes. */
    public static byte[] of(Map<String, ?> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, ?> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(
                        file.getValue() instanceof String text
                                ? text.getBytes(StandardCharsets.UTF_8)
                                : (byte[]) file.getValue());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    /** The files of a zip, by path. */
    public static Map<String, byte[]> files(byte[] zip) {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return files;
    }
}
