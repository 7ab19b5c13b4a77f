package dev.voxelyard.protocol.api;

import dev.voxelyard.engine.space.Pos;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an import did, or would do.
 *
 * @param changed how many cells changed; 0 in a preview
 * @param format {@code vox} or {@code schem}
 * @param size of the file's box, air included
 * @param blocks how many of the file's cells are written
 * @param from with {@code to}, the box around those; null if there are none
 * @param frames 1 unless the file is animated
 * @param placeholders how many cells are kept as placeholders, under the names in {@code unmapped}
 * @param addedPacks the bundled packs that the world is given for this file
 * @param notes a sentence for each thing that was left out
 */
public record ImportResult(
        long revision,
        long changed,
        boolean dryRun,
        String format,
        Pos size,
        long blocks,
        @Nullable Pos from,
        @Nullable Pos to,
        int frames,
        long placeholders,
        List<UnmappedName> unmapped,
        List<String> addedPacks,
        List<String> notes) {
    /** A name that no rule maps to a block. */
    public record UnmappedName(String name, long cells) {}
}
