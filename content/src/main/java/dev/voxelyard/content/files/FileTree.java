package dev.voxelyard.content.files;

import dev.voxelyard.content.text.TextDecoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * An immutable set of files, by relative paths with {@code /}. A look-up prefers the exact path, and else takes one in
 * any letter case, since packs are often made where the file system does not tell cases apart.
 */
public final class FileTree {
    static final int MAX_DEPTH = 32;
    private static final int MAX_NAME = 255;
    private static final LocalDateTime ARCHIVE_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final NavigableMap<String, PackedFile> files;
    private final Map<String, String> byFoldedPath = new HashMap<>();

    FileTree(Map<String, PackedFile> files) {
        this.files = new TreeMap<>(files);
        this.files.keySet().forEach(path -> byFoldedPath.putIfAbsent(folded(path), path));
    }

    public static FileTree empty() {
        return new FileTree(Map.of());
    }

    /** Reads back what {@link #toZip} wrote. */
    public static FileTree fromZip(byte[] zip) throws IOException {
        Map<String, PackedFile> files = new HashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String path = entry.getName();
                files.put(path.substring(path.indexOf('/') + 1), PackedFile.read(in, Long.MAX_VALUE));
            }
        } catch (IllegalArgumentException e) {
            throw new IOException("An entry's name is malformed", e);
        }
        return new FileTree(files);
    }

    /** A zip with the files inside one folder. */
    public byte[] toZip(String folder) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, PackedFile> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(folder + "/" + file.getKey());
                entry.setTimeLocal(ARCHIVE_TIME);
                zip.putNextEntry(entry);
                try (InputStream in = file.getValue().open()) {
                    in.transferTo(zip);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public Folder asFolder(String name) throws IOException {
        ListedFolder folder = new ListedFolder(name);
        for (Map.Entry<String, PackedFile> file : files.entrySet()) {
            folder.add("./" + file.getKey(), file.getValue().size(), file.getValue()::open);
        }
        return folder;
    }

    /** Every path, sorted. */
    public List<String> paths() {
        return List.copyOf(files.keySet());
    }

    /** The paths at any depth below a folder, as they are spelt in the tree, sorted. */
    public List<String> under(String folder) {
        String prefix = folder.isEmpty() ? "" : folded(folder) + "/";
        return files.keySet().stream()
                .filter(path -> folded(path).startsWith(prefix))
                .toList();
    }

    /** The path as it is spelt in the tree. */
    public Optional<String> find(String path) {
        return files.containsKey(path) ? Optional.of(path) : Optional.ofNullable(byFoldedPath.get(folded(path)));
    }

    public boolean contains(String path) {
        return find(path).isPresent();
    }

    /** The length of a file, or 0 if there is none. A file can be as long as a whole pack, so ask before reading. */
    public long size(String path) {
        return find(path).map(files::get).map(PackedFile::size).orElse(0L);
    }

    public Optional<InputStream> open(String path) {
        return find(path).map(files::get).map(PackedFile::open);
    }

    /** A copy of a file's bytes. */
    public Optional<byte[]> read(String path) {
        return open(path).map(stream -> {
            try (stream) {
                return stream.readAllBytes();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** A file as {@link TextDecoder} reads it. */
    public Optional<String> text(String path) {
        return read(path).map(TextDecoder::decode);
    }

    /** About how much memory the files take. */
    public long heldBytes() {
        return files.values().stream().mapToLong(PackedFile::heldBytes).sum();
    }

    /** A hash of the paths and the bytes, and of nothing else. */
    public String hash() {
        return Sha256.of(files.entrySet().stream()
                .flatMap(file -> Stream.of(file.getKey(), file.getValue().hash()))
                .toList());
    }

    /** A hash of the bytes of one file, which must exist. */
    public String hash(String path) {
        return find(path).map(files::get).orElseThrow().hash();
    }

    static boolean isPlainName(String name) {
        return name.length() <= MAX_NAME && name.chars().noneMatch(c -> c == '\\' || Character.isISOControl(c));
    }

    /** macOS stores accented letters in two parts; everything else composes them. */
    static String composed(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC);
    }

    /** The form in which paths are compared when the exact one is not there. */
    public static String folded(String path) {
        return composed(path).replace('\\', '/').toLowerCase(Locale.ROOT);
    }
}
