package dev.voxelyard.content;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Place;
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

    /** The same, but where nothing at all was found in the named folder or zip, that is an error. */
    public FoundPacks expectedIn(String name) {
        if (!packs.isEmpty() || !problems.isEmpty()) {
            return this;
        }
        String cause = "No pack was found at its top or up to three levels down. A VoxelCore pack is a folder with a"
                + " package.json that has an \"id\", and a Terasology module one with a module.txt";
        return new FoundPacks(List.of(), List.of(new Place(name, "", 0).error(cause)));
    }

    public List<Problem> errors() {
        return problems.stream().filter(Problem::isError).toList();
    }
}
