package dev.voxelyard.content.layout;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.pack.Assets;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.screen.Element;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Optional;

/** The pictures of layouts and item icons. A name is a path below {@code textures/}, without {@code .png}. */
public final class Images {
    private static final String BLOCKS = "blocks/";
    private static final long MAX_BYTES = 16L << 20;
    private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;

    /** The signature, the first chunk's length and type, then the width and the height. */
    private static final int HEADER_BYTES = 24;

    private final Assets assets;

    public Images(Assets assets) {
        this.assets = assets;
    }

    /** The name for what a pack wrote, which may be {@code atlas:name}. */
    public static String nameOf(String written) {
        return written.replace(':', '/');
    }

    /** The file; empty if no pack has it, or it is no PNG or too large. */
    public Optional<byte[]> png(String name) {
        if (name.startsWith(BLOCKS)) {
            return assets.stillBlockTexture(name.substring(BLOCKS.length()));
        }
        return area(name).flatMap(found -> files(name)).flatMap(files -> files.read(path(name)));
    }

    /** An image's own size, at the origin. */
    Optional<Element.Area> area(String name) {
        if (name.startsWith(BLOCKS)) {
            return png(name).map(ByteArrayInputStream::new).flatMap(Images::header);
        }
        return files(name).flatMap(files -> files.open(path(name))).flatMap(Images::header);
    }

    private Optional<FileTree> files(String name) {
        return assets.holder(path(name)).map(Pack::files).filter(files -> files.size(path(name)) <= MAX_BYTES);
    }

    private static Optional<Element.Area> header(InputStream file) {
        try (file) {
            ByteBuffer header = ByteBuffer.wrap(file.readNBytes(HEADER_BYTES));
            return header.limit() == HEADER_BYTES && header.getLong(0) == PNG_SIGNATURE
                    ? Optional.of(new Element.Area(0, 0, header.getInt(16), header.getInt(20)))
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String path(String name) {
        return "textures/" + name + ".png";
    }
}
