package dev.voxelyard.service.packs;

import dev.voxelyard.content.files.Clutter;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * The state of a folder or zip, taken without reading any file.
 *
 * @param digest changes with the path, size, time or identity of any file
 * @param newest the time of the file that was written last, in milliseconds
 */
record SourceStamp(long digest, long newest) {
    static SourceStamp of(Path source) {
        Walk walk = new Walk();
        try {
            Files.walkFileTree(source.toRealPath(), walk);
        } catch (IOException vanished) {
            return new SourceStamp(0, 0);
        }
        return new SourceStamp(walk.digest, walk.newest);
    }

    private static final class Walk extends SimpleFileVisitor<Path> {
        private long digest = 1;
        private long newest;

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return isClutter(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!isClutter(file)) {
                long state = file.hashCode();
                state = HashCommon.murmurHash3(state) + attributes.size();
                state = HashCommon.murmurHash3(state)
                        + attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
                state = HashCommon.murmurHash3(state) + Objects.hashCode(attributes.fileKey());
                // A sum, because a folder lists its files in no set order.
                digest += HashCommon.murmurHash3(state);
                newest = Math.max(newest, attributes.lastModifiedTime().toMillis());
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) {
            digest += HashCommon.murmurHash3((long) file.hashCode());
            return FileVisitResult.CONTINUE;
        }

        private static boolean isClutter(Path path) {
            return Clutter.matches(String.valueOf(path.getFileName()));
        }
    }
}
