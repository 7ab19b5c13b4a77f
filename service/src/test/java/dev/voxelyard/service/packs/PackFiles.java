package dev.voxelyard.service.packs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tools.jackson.databind.json.JsonMapper;

/** The files of a small pack, to write to a folder or to zip. */
final class PackFiles {
    private final Map<String, String> files = new TreeMap<>();

    PackFiles(String id, String version, String... dependencies) {
        file(
                "package.json",
                JsonMapper.shared()
                        .writeValueAsString(Map.of("id", id, "version", version, "dependencies", dependencies)));
    }

    static String uniqueId() {
        return "pack_" + UUID.randomUUID().toString().substring(0, 8);
    }

    PackFiles file(String path, String text) {
        files.put(path, text);
        return this;
    }

    PackFiles block(String name, String json) {
        return file("blocks/" + name + ".json", json);
    }

    Path writeTo(Path folder) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
        return folder;
    }

    Path zipInto(Path folder) throws IOException {
        return Files.write(Files.createTempFile(folder, "pack", ".zip"), zip());
    }

    byte[] zip() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry("download-main/" + file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
