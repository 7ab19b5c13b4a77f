package dev.voxelyard.content.model;

import dev.voxelyard.engine.entity.Skeleton;
import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one file holds.
 *
 * @param bones the skeleton that it describes, with part names as models; empty if it has none
 * @param mainPart the part that the file's bare name stands for, or null for all of them together
 */
public record ModelFile(
        List<Part> parts,
        List<Skeleton.Bone> bones,
        @Nullable String mainPart) {
    static final int MAX_PARTS = Skeleton.MAX_BONES;

    /** A model about its own origin, which lies at {@code origin} in the whole. */
    public record Part(String name, Vec3 origin, Geometry geometry) {}

    public int triangles() {
        return parts.stream().mapToInt(part -> part.geometry().triangles()).sum();
    }

    /** The same, with its bare name standing for all parts together. */
    public ModelFile squashed() {
        return new ModelFile(parts, bones, null);
    }

    Optional<Geometry> part(String name) {
        return parts.stream()
                .filter(part -> part.name().equals(name))
                .reduce((first, last) -> last)
                .map(Part::geometry);
    }

    Geometry main() {
        return Optional.ofNullable(mainPart).flatMap(this::part).orElseGet(this::whole);
    }

    private Geometry whole() {
        return new Geometry(parts.stream()
                .flatMap(part -> part.geometry().moved(point -> point.along(part.origin(), 1)).meshes().stream())
                .toList());
    }
}
