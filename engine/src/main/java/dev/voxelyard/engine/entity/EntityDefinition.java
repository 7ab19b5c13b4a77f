package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import java.util.Map;

/**
 * A type of entity.
 *
 * @param body what a new entity's body is like
 * @param skeleton a name in the {@link EntityCatalog}
 * @param blocking whether it keeps players from placing a block where it is
 * @param selectable whether rays hit it
 * @param solid whether other bodies collide with it
 */
public record EntityDefinition(
        String name,
        List<Component> components,
        Body body,
        List<Sensor> sensors,
        String skeleton,
        double stepHeight,
        boolean blocking,
        boolean selectable,
        boolean solid,
        Saving saving) {
    public static final int MAX_COMPONENTS = 64;
    public static final int MAX_SENSORS = 16;

    public EntityDefinition {
        components = List.copyOf(components);
        sensors = List.copyOf(sensors);
        skeleton = Bounds.name(skeleton);
        stepHeight = Bounds.clamp(stepHeight, 0, Bounds.MAX_BODY_SIZE);
    }

    /** A type with a body of some size, and defaults for all else. */
    public static EntityDefinition of(String name, Vec3 size) {
        return new EntityDefinition(
                name,
                List.of(),
                Body.DEFAULT.with(body -> body.size(size)),
                List.of(),
                name,
                0.5,
                true,
                true,
                false,
                Saving.ALL);
    }

    /**
     * A script that each entity of the type runs.
     *
     * @param name {@code pack:name}
     * @param arguments plain values, for a spawn that gives none
     */
    public record Component(String name, Map<String, Object> arguments) {}

    /** What is stored of an entity. Without {@code entity}, nothing is. */
    public record Saving(boolean entity, boolean velocity, boolean bodySettings, boolean pose, boolean textures) {
        public static final Saving ALL = new Saving(true, true, true, true, true);
    }
}
