package dev.voxelyard.service.packs;

import dev.voxelyard.content.pack.Manifest;
import dev.voxelyard.content.pack.Place;
import dev.voxelyard.persistence.PackSource;
import dev.voxelyard.persistence.StoredPack;
import java.util.List;
import java.util.Locale;

/**
 * The current version of a pack, as callers see it.
 *
 * @param hash names this version's content
 * @param source {@code bundled}, {@code folder} or {@code upload}
 * @param blocks how many blocks it adds
 * @param dependencies the ids of the packs that it cannot load without
 * @param optionalDependencies the ids of those that it only loads after
 */
record PackSummary(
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
        List<PackProblem> problems) {

    static PackSummary of(StoredPack stored, PackReport report) {
        Manifest manifest = report.pack().manifest();
        return new PackSummary(
                stored.id(),
                manifest.title(),
                manifest.version(),
                report.pack().format().name(),
                manifest.creator(),
                manifest.description(),
                stored.hash(),
                label(stored.source()),
                report.blocks().size(),
                report.dependencies(true),
                report.dependencies(false),
                PackProblem.listOf(report.problems()));
    }

    /** For a pack whose stored files, or a dependency's, cannot be read. */
    static PackSummary unreadable(StoredPack stored, String cause) {
        List<PackProblem> problems = PackProblem.listOf(List.of(new Place(stored.id(), "", 0).error(cause)));
        return new PackSummary(
                stored.id(),
                stored.id(),
                "",
                "",
                "",
                "",
                stored.hash(),
                label(stored.source()),
                0,
                List.of(),
                List.of(),
                problems);
    }

    private static String label(PackSource source) {
        return source.name().toLowerCase(Locale.ROOT);
    }
}
