package dev.voxelyard.engine.entity;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The entity types and skeletons that a list of packs defines. Types are numbered in load order. */
public final class EntityCatalog {
    public static final EntityCatalog EMPTY = new EntityCatalog(List.of(), List.of());

    private final List<EntityDefinition> definitions;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, Skeleton> skeletons = new LinkedHashMap<>();

    public EntityCatalog(List<EntityDefinition> definitions, List<Skeleton> skeletons) {
        this.definitions = List.copyOf(definitions);
        definitions.forEach(definition -> numbers.put(definition.name(), numbers.size()));
        skeletons.forEach(skeleton -> this.skeletons.put(skeleton.name(), skeleton));
    }

    public List<EntityDefinition> definitions() {
        return definitions;
    }

    /** A type's number, or -1. */
    public int numberOf(String name) {
        return numbers.getOrDefault(name, -1);
    }

    public Optional<EntityDefinition> definition(String name) {
        return Optional.ofNullable(numbers.get(name)).map(definitions::get);
    }

    public List<Skeleton> skeletons() {
        return List.copyOf(skeletons.values());
    }

    public Optional<Skeleton> skeleton(String name) {
        return Optional.ofNullable(skeletons.get(name));
    }

    Skeleton skeletonOrBare(String name) {
        return skeleton(name).orElseGet(() -> Skeleton.bare(name));
    }
}
