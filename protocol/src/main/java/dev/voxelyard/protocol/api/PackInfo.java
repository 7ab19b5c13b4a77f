package dev.voxelyard.protocol.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The current version of a pack.
 *
 * @param source {@code bundled}, {@code folder} or {@code upload}
 * @param blocks how many block types it adds
 */
public record PackInfo(
        String id,
        String title,
        String version,
        String format,
        String creator,
        String description,
        String hash,
        String source,
        int blocks,
        List<String> dependencies,
        List<String> optionalDependencies,
        List<Fault> problems) {
    /** Something wrong in a pack. The severity is {@code error} if the file is left out, else {@code warning}. */
    public record Fault(
            String severity,
            String pack,
            @Nullable String file,
            @Nullable Integer line,
            String cause) {}
}
