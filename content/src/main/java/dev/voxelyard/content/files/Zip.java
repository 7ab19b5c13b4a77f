package dev.voxelyard.content.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** An open zip. Its entries are only ever read into memory, and a link in it is a small file like any other. */
public final class Zip implements Closeable {
    private final ZipFile file;

    private Zip(ZipFile file) {
        this.file = file;
    }

    public static Zip open(Path path) throws IOException {
        try {
            return new Zip(new ZipFile(path.toFile(), StandardCharsets.UTF_8));
        } catch (ZipException perhapsNotUtf8) {
            try {
                return new Zip(new ZipFile(path.toFile(), Charset.forName("IBM437")));
            } catch (ZipException e) {
                throw new IOException("It is not a zip that can be read (" + e.getMessage() + ")", e);
            }
        }
    }

    /** The zip's top folder, under the given name. It can be read until the zip is closed. */
    public Folder root(String name, PackLimits limits) throws IOException {
        ListedFolder root = new ListedFolder(name);
        int count = 0;
        try {
            for (Iterator<? extends ZipEntry> entries = file.stream().iterator(); entries.hasNext(); ) {
                ZipEntry entry = entries.next();
                boolean isFile = !entry.isDirectory() && !entry.getName().endsWith("\\");
                if (isFile
                        && root.add(entry.getName(), entry.getSize(), () -> checked(entry))
                        && ++count > limits.files()) {
                    throw LimitExceededException.files(limits);
                }
            }
        } catch (IllegalArgumentException e) {
            throw new IOException("An entry's name or comment is malformed", e);
        }
        return root;
    }

    /** {@link ZipFile} does not compare checksums by itself. */
    private InputStream checked(ZipEntry entry) throws IOException {
        return new CheckedInputStream(file.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("it fails its checksum");
                }
                return count;
            }
        };
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
