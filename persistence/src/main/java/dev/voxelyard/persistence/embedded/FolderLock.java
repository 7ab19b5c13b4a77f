package dev.voxelyard.persistence.embedded;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps a data folder to one process. The system drops the lock when that process ends, however it ends. */
final class FolderLock implements AutoCloseable {
    private final FileChannel channel;

    private FolderLock(FileChannel channel) {
        this.channel = channel;
    }

    static FolderLock take(Path file, Path dataFolder) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked = false;
        try {
            locked = channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            throw inUse(dataFolder);
        } finally {
            if (!locked) {
                channel.close();
            }
        }
        if (!locked) {
            throw inUse(dataFolder);
        }
        return new FolderLock(channel);
    }

    private static EmbeddedDatabaseException inUse(Path dataFolder) {
        return new EmbeddedDatabaseException("Another Voxelyard is already using the data folder " + dataFolder
                + ". Stop it, or set VOXELYARD_DATA_DIR to another folder.");
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
