package dev.voxelyard.persistence.embedded;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** Unpacks this platform's PostgreSQL from the class path. */
final class Binaries {
    private Binaries() {}

    /** The installation under {@code parent}. It is named for its archive, so a new release unpacks afresh. */
    static Path install(Path parent) throws IOException {
        URL archive = archive();
        Path home = parent.resolve(checksum(archive));
        if (!Files.isDirectory(home)) {
            Path partial = parent.resolve("partial");
            Folders.deleteIfExists(partial);
            unpack(archive, partial);
            Files.move(partial, home, StandardCopyOption.ATOMIC_MOVE);
        }
        return home;
    }

    /** Deletes the installations of other releases, none of which may be running. */
    static void deleteAllBut(Path home) throws IOException {
        try (Stream<Path> homes = Files.list(home.getParent())) {
            for (Path other : homes.toList()) {
                if (!other.equals(home) && Files.isDirectory(other)) {
                    Folders.deleteIfExists(other);
                }
            }
        }
    }

    private static URL archive() {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        URL archive = Binaries.class.getResource(
                "/" + archiveName(system, processor, Files.exists(Path.of("/etc/alpine-release"))));
        if (archive == null) {
            throw new EmbeddedDatabaseException("This build holds no PostgreSQL for " + system + " on " + processor
                    + ". Build it on this machine, or set SPRING_DATASOURCE_URL to a PostgreSQL server.");
        }
        return archive;
    }

    static String archiveName(String system, String processor, boolean alpine) {
        if (system.startsWith("Windows")) {
            // Windows on ARM runs these too.
            return "postgres-windows-x86_64.txz";
        }
        String family = system.startsWith("Mac") ? "darwin" : system.toLowerCase(Locale.ROOT);
        String architecture = switch (processor) {
            case "amd64" -> "x86_64";
            case "aarch64" -> "arm_64";
            default -> processor;
        };
        return "postgres-" + family + "-" + architecture + (alpine ? "-alpine_linux" : "") + ".txz";
    }

    private static String checksum(URL archive) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(archive.openStream(), new CRC32C())) {
            in.transferTo(OutputStream.nullOutputStream());
            return Long.toHexString(in.getChecksum().getValue());
        }
    }

    private static void unpack(URL archive, Path home) throws IOException {
        try (InputStream packed = new BufferedInputStream(archive.openStream());
                TarArchiveInputStream tar = new TarArchiveInputStream(new XZInputStream(packed))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (entry.isDirectory()) {
                    continue;
                }
                Path file = entry.resolveIn(home);
                Files.createDirectories(file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else if (entry.isLink()) {
                    Files.copy(home.resolve(entry.getLinkName()), file);
                } else {
                    write(tar, file);
                }
            }
        }
    }

    private static void write(InputStream content, Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            content.transferTo(Channels.newOutputStream(channel));
        }
        // Where this fails, so does running the program, with a better message.
        file.toFile().setExecutable(true);
    }
}
