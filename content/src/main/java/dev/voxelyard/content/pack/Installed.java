package dev.voxelyard.content.pack;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The packs to choose from.
 *
 * @param opener gives the pack for one of the ids; it is asked only for those that are needed
 */
public record Installed(Set<String> ids, Function<String, Pack> opener) {
    public static Installed of(Map<String, Pack> packs) {
        return new Installed(packs.keySet(), id -> Objects.requireNonNull(packs.get(id)));
    }

    public Optional<Pack> find(String id) {
        return ids.contains(id) ? Optional.of(opener.apply(id)) : Optional.empty();
    }
}
