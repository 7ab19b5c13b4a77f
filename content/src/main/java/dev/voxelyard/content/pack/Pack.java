package dev.voxelyard.content.pack;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.files.Sha256;
import dev.voxelyard.engine.store.PackVersion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One immutable version of a pack. Two are equal when their content is. */
public final class Pack {
    /** The pack that the others take for granted: it loads first, whether they name it or not. */
    public static final String BASE = "base";

    private final PackFormat format;
    private final Manifest manifest;
    private final FileTree files;
    private final String hash;

    public Pack(PackFormat format, Manifest manifest, FileTree files) {
        this.format = format;
        this.manifest = manifest;
        this.files = files;
        this.hash = Sha256.of(List.of(manifest.id(), files.hash()));
    }

    public String id() {
        return manifest.id();
    }

    public String title() {
        return manifest.title();
    }

    public String version() {
        return manifest.version();
    }

    public List<Dependency> dependencies() {
        return manifest.dependencies();
    }

    public Manifest manifest() {
        return manifest;
    }

    public PackFormat format() {
        return format;
    }

    public FileTree files() {
        return files;
    }

    /** SHA-256 over the id, the paths and the bytes, so a folder and its zip have the same. Worlds store it. */
    public String hash() {
        return hash;
    }

    public PackVersion packVersion() {
        return new PackVersion(id(), hash);
    }

    /** The form to store: an ordinary zip, with the files in a folder named by the id. */
    public byte[] toArchive() {
        return files.toZip(id());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pack pack && hash.equals(pack.hash);
    }

    @Override
    public int hashCode() {
        return hash.hashCode();
    }

    @Override
    public String toString() {
        return id() + "@" + hash.substring(0, 12);
    }
}
