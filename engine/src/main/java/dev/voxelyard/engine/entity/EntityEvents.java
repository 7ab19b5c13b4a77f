package dev.voxelyard.engine.entity;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The port to entities' component scripts. Calls come on the writer, and may change any entity. They do not throw. */
public interface EntityEvents {
    EntityEvents NONE = new EntityEvents() {};

    /** {@code arguments} holds plain values for the components, under {@code pack__component}. */
    default void spawned(Entity entity, @Nullable Map<String, Object> arguments) {}

    /** It still exists, and goes once this returns. */
    default void despawning(Entity entity) {}

    /** It landed, and its velocity changed by {@code force}. */
    default void grounded(Entity entity, double force) {}

    default void fell(Entity entity) {}

    default void sensorEntered(Entity entity, int sensor, long other) {}

    default void sensorLeft(Entity entity, int sensor, long other) {}

    /** A player starts or stops to aim at it. */
    default void aimed(Entity entity, long player, boolean on) {}

    default void used(Entity entity, long player) {}

    /** {@code attacker} is the id of the player's entity. */
    default void attacked(Entity entity, long attacker, long player) {}

    default void playerSet(Entity entity, long player) {}

    /** An operation's body is through: the last moment to {@linkplain Entities#save save} entities with it. */
    default void flushing() {}

    /** It is about to be stored with the open change set, so its saved data should be brought up to date. */
    default void saving(Entity entity) {}
}
