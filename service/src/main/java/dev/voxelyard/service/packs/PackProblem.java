package dev.voxelyard.service.packs;

import dev.voxelyard.content.pack.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong in a pack, as callers see it.
 *
 * @param severity {@code error} if the file is left out, else {@code warning}
 * @param file null if the problem is with the whole pack
 * @param line null if it is with the whole file
 */
record PackProblem(
        String severity,
        String pack,
        @Nullable String file,
        @Nullable Integer line,
        String cause) {
    static List<PackProblem> listOf(List<Problem> problems) {
        return problems.stream()
                .map(problem -> new PackProblem(
                        problem.severity().label(),
                        problem.pack(),
                        problem.file().isEmpty() ? null : problem.file(),
                        problem.line() == 0 ? null : problem.line(),
                        problem.cause()))
                .toList();
    }
}
