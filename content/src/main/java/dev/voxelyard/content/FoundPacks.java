package dev.voxelyard.content;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import java.util.List;

/**
 * What one folder or zip holds.
 *
 * @param packs those that can be used, with distinct ids, in the order of their paths
 * @param problems an error for each pack that cannot, and warnings of files that were left out
 */
public record FoundPacks(List<Pack> packs, List<Problem> problems) {
    public FoundPacks {
        packs = List.copyOf(packs);
        problems = List.copyOf(problems);
    }

    public List<Problem> errors() {
        return problems.stream().filter(Problem::isError).toList();
    }
}
