package dev.voxelyard.service.exchange;

import dev.voxelyard.engine.space.Pos;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reply to an import. */
record Imported(
        @Schema(description = "The world's revision after the import")
        long revision,

        @Schema(description = "How many cells changed; 0 for a dry run")
        long changed,

        boolean dryRun,
        @Schema(allowableValues = {"vox", "schem"}) String format,

        @Schema(description = "Of the file's box, air included, along x, y and z")
        Pos size,

        @Schema(description = "How many of the file's cells are written")
        long blocks,

        @Schema(description = "The lowest corner of what is written; null if nothing is") @Nullable
        Pos from,

        @Nullable Pos to,

        @Schema(description = "1 unless the file is animated")
        int frames,

        @Schema(description = "How many cells are kept as placeholders")
        long placeholders,

        @Schema(description = "The names of those, the commonest first; up to 1,000")
        List<Unmapped> unmapped,

        @Schema(description = "The bundled packs that the world is given for this file")
        List<String> addedPacks,

        @Schema(description = "A sentence for each thing that was left out")
        List<String> notes) {

    /** A name that no rule maps, without its properties. */
    record Unmapped(String name, long cells) {}
}
