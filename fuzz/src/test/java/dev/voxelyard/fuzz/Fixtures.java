package dev.voxelyard.fuzz;

import dev.voxelyard.content.files.Folder;
import dev.voxelyard.content.files.ListedFolder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The project's own files, as seeds. Paths start at the repository's top, which lies above the working folder. */
final class Fixtures {
    private static final Path TOP = Path.of("..");

    private Fixtures() {}

    static byte[] file(String path) throws IOException {
        return Files.readAllBytes(TOP.resolve(path));
    }

    /** All files below a folder, by their paths in it. */
    static Map<String, byte[]> files(String folder) throws IOException {
        Path top = TOP.resolve(folder);
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(top)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                files.put(top.relativize(path).toString().replace('\\', '/'), Files.readAllBytes(path));
            }
        }
        return files;
    }

    /** The same without pictures and sounds. */
    static Map<String, byte[]> texts(String folder) throws IOException {
        Map<String, byte[]> files = files(folder);
        files.keySet().removeIf(path -> path.matches(".*\\.(png|wav|ogg|md)"));
        return files;
    }

    static Map<String, byte[]> archive() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        byte[] archive = file("service/src/test/resources/archives/version-1.zip");
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return files;
    }

    /** Some files, with one added or replaced. */
    static Folder folder(Map<String, byte[]> files, String path, byte[] bytes) throws IOException {
        Map<String, byte[]> all = new TreeMap<>(files);
        all.put(path, bytes);
        ListedFolder folder = new ListedFolder("sample");
        for (Map.Entry<String, byte[]> file : all.entrySet()) {
            folder.add(file.getKey(), file.getValue().length, () -> new ByteArrayInputStream(file.getValue()));
        }
        return folder;
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
