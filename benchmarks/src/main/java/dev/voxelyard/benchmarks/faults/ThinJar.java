package dev.voxelyard.benchmarks.faults;

import dev.voxelyard.service.Voxelyard;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** This run's class path as a jar that starts the service. The JVM shares classes between processes only from jars. */
final class ThinJar {
    private ThinJar() {}

    /** The jar holds what the class path has in folders, and refers to its jars. */
    static void write(Path jar) throws IOException {
        Map<Boolean, List<Path>> byIsFolder = Arrays.stream(
                        System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(Files::exists)
                .collect(Collectors.partitioningBy(Files::isDirectory));
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.MAIN_CLASS, Voxelyard.class.getName());
        attributes.put(
                Attributes.Name.CLASS_PATH,
                byIsFolder.getOrDefault(false, List.of()).stream()
                        .map(library -> jar.toAbsolutePath()
                                .resolveSibling("")
                                .relativize(library.toAbsolutePath())
                                .toString()
                                .replace(" ", "%20"))
                        .collect(Collectors.joining(" ")));
        Set<String> written = new HashSet<>(Set.of("", "/", JarFile.MANIFEST_NAME));
        try (JarOutputStream out =
                new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)), manifest)) {
            for (Path folder : byIsFolder.getOrDefault(true, List.of())) {
                copy(folder, out, written);
            }
        }
    }

    /** Spring finds packages by their folders' entries. Of two files of one name, the first counts, as on a class path. */
    private static void copy(Path folder, JarOutputStream out, Set<String> written) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                boolean isFolder = Files.isDirectory(path);
                String name = folder.relativize(path) + (isFolder ? "/" : "");
                if (written.add(name)) {
                    out.putNextEntry(new JarEntry(name));
                    if (!isFolder) {
                        Files.copy(path, out);
                    }
                }
            }
        }
    }
}
