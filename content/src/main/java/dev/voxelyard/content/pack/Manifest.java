package dev.voxelyard.content.pack;

import java.util.List;

/**
 * What a pack says of itself.
 *
 * @param place where it says what it depends on
 */
public record Manifest(
        String id,
        String title,
        String version,
        String creator,
        String description,
        List<Dependency> dependencies,
        Place place) {
    public Manifest {
        dependencies = List.copyOf(dependencies);
    }
}
