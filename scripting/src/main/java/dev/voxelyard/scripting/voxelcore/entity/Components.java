package dev.voxelyard.scripting.voxelcore.entity;

import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.entity.Entity;
import dev.voxelyard.engine.entity.EntityEvents;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.world.Behaviour;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.runtime.TickPhase;
import dev.voxelyard.scripting.voxelcore.world.WorldEvent;
import dev.voxelyard.scripting.voxelcore.world.WorldHandlers;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs entities' component scripts, and ticks the entities. An entity's scripts start when they are first needed: at
 * its spawn, at its first tick, or when a script or an event reaches it. New packs get new scripts in the same way.
 *
 * <p>Items pass between inventories and components' own data, as when a drop is picked up or two drops merge. So an
 * entity is saved with the change set if one of its handlers changed an inventory, spawned or despawned; and so is any
 * entity that a script looked up in such an operation, since the script may have changed its data.
 */
public final class Components implements Extension, EntityEvents {
    private final ScriptContext context;
    private final Entities entities;
    private final Inventories inventories;
    private final SavedData savedData;
    private final ComponentLoader loader;
    private final EntityObjects objects;
    /** It keeps a despawned entity until the operation ends, in case that is undone. */
    private final Long2ObjectMap<Scripted> started = new Long2ObjectLinkedOpenHashMap<>();

    private final List<Entity> cameOrWent = new ArrayList<>();
    private final Set<Entity> lookedUp = new LinkedHashSet<>();
    private long transfersBefore;

    public Components(ScriptContext context) {
        this.context = context;
        entities = Entities.of(context.world());
        inventories = Inventories.of(context.world());
        savedData = new SavedData(context.state(), entities);
        loader = new ComponentLoader(context, savedData);
        objects = new EntityObjects(context.state(), entities, this);
        transfersBefore = transfers();
        context.state().addRoots(visitor -> started.values().forEach(scripted -> scripted.visitValues(visitor)));
    }

    /** The Lua object of an entity, to hand to a script; null if its scripts could not start. */
    public @Nullable LuaTable objectOf(Entity entity) {
        lookedUp(entity);
        Scripted scripted = scripted(entity);
        return scripted == null ? null : scripted.object();
    }

    /** While packs change, the old scripts stay in charge until the new ones have loaded. */
    @Override
    public void loadScripts() {
        if (entities.events().equals(EntityEvents.NONE)) {
            entities.listen(this);
        }
    }

    @Override
    public void opened(boolean isNew) {
        entities.listen(this);
    }

    @Override
    public void closing() {
        entities.listen(EntityEvents.NONE);
    }

    @Override
    public void tick(TickPhase phase, LongSet activeColumns) {
        if (phase != TickPhase.ENTITIES || entities.count() == 0) {
            return;
        }
        List<Entity> active = entities.inColumns(activeColumns);
        active.removeIf(entity -> entity.definition().components().isEmpty());
        raiseEach(active, ComponentEvent.UPDATE, Behaviour.TICKS_PER_SECOND);
        // Contacts and landings are raised only once, so slow updates must not use up their allowance.
        context.handlers().phaseStarts();
        entities.step(activeColumns);
        raiseEach(active, ComponentEvent.PHYSICS_UPDATE, TickPhase.SECONDS);
        raiseEach(active, ComponentEvent.RENDER, TickPhase.SECONDS);
    }

    @Override
    public void saving() {
        for (Scripted scripted : List.copyOf(started.values())) {
            if (scripted.entity().definition().saving().entity()) {
                saving(scripted.entity());
            }
        }
    }

    @Override
    public void saving(Entity entity) {
        Scripted scripted = started.get(entity.id());
        if (scripted == null || !entity.exists()) {
            return;
        }
        raise(entity, ComponentEvent.SAVE);
        for (Scripted.Component component : scripted.components()) {
            if (savedData.isDue(entity, component)) {
                run("the saving of the component " + component.name(), () -> savedData.capture(entity, component));
            }
        }
    }

    @Override
    public void flushing() {
        if (transfers() != transfersBefore) {
            lookedUp.forEach(entities::save);
        }
        context.handlers().phaseStarts();
    }

    @Override
    public void operationEnded(boolean kept) {
        cameOrWent.stream().filter(entity -> !entity.exists()).forEach(entity -> started.remove(entity.id()));
        cameOrWent.clear();
        lookedUp.clear();
        transfersBefore = transfers();
    }

    @Override
    public void spawned(Entity entity, @Nullable Map<String, Object> arguments) {
        cameOrWent.add(entity);
        if (!entity.definition().components().isEmpty()) {
            start(entity, arguments);
        }
        context.get(WorldHandlers.class).emit(WorldEvent.ENTITY_SPAWN, entity.id());
    }

    @Override
    public void despawning(Entity entity) {
        cameOrWent.add(entity);
        raise(entity, ComponentEvent.DESPAWN);
        context.get(WorldHandlers.class).emit(WorldEvent.ENTITY_DESPAWN, entity.id());
    }

    @Override
    public void grounded(Entity entity, double force) {
        raise(entity, ComponentEvent.GROUNDED, force);
    }

    @Override
    public void fell(Entity entity) {
        raise(entity, ComponentEvent.FALL);
    }

    @Override
    public void sensorEntered(Entity entity, int sensor, long other) {
        raise(entity, ComponentEvent.SENSOR_ENTER, sensor, other);
    }

    @Override
    public void sensorLeft(Entity entity, int sensor, long other) {
        raise(entity, ComponentEvent.SENSOR_EXIT, sensor, other);
    }

    @Override
    public void aimed(Entity entity, long player, boolean on) {
        raise(entity, on ? ComponentEvent.AIM_ON : ComponentEvent.AIM_OFF, player);
    }

    @Override
    public void used(Entity entity, long player) {
        raise(entity, ComponentEvent.USED, player);
    }

    @Override
    public void attacked(Entity entity, long attacker, long player) {
        raise(entity, ComponentEvent.ATTACKED, attacker, player);
    }

    @Override
    public void playerSet(Entity entity, long player) {
        if (started.containsKey(entity.id())) {
            raise(entity, ComponentEvent.PLAYER_SET, player);
        } else {
            // Starting tells the scripts of the player.
            scripted(entity);
        }
    }

    void lookedUp(Entity entity) {
        if (!entity.definition().components().isEmpty()) {
            lookedUp.add(entity);
        }
    }

    void reload(String component) {
        loader.reload(component);
    }

    void setEnabled(Entity entity, String name, boolean enabled) {
        Scripted scripted = scripted(entity);
        for (Scripted.Component component :
                scripted == null ? List.<Scripted.Component>of() : List.copyOf(scripted.components())) {
            if (component.name().equals(name) && component.isEnabled() != enabled) {
                component.environment().set(Scripted.Component.DISABLED, enabled ? null : true);
                call(entity, component, enabled ? ComponentEvent.ENABLE : ComponentEvent.DISABLE);
            }
        }
    }

    private void raiseEach(List<Entity> active, ComponentEvent event, double argument) {
        Object[] arguments = {argument};
        active.forEach(entity -> raise(entity, event, arguments));
    }

    /** An entity that one component despawns is not handled by the next. */
    private void raise(Entity entity, ComponentEvent event, Object... arguments) {
        Scripted scripted = entity.definition().components().isEmpty() ? null : scripted(entity);
        for (int index = 0; scripted != null && index < scripted.components().size() && entity.exists(); index++) {
            Scripted.Component component = scripted.components().get(index);
            if (component.isEnabled()) {
                call(entity, component, event, arguments);
            }
        }
    }

    private void call(Entity entity, Scripted.Component component, ComponentEvent event, Object... arguments) {
        Object handler = component.environment().get(event.handler);
        if (handler != null) {
            long before = transfers();
            try {
                context.handlers().call(event.handler, handler, arguments);
            } finally {
                saveIfTransferred(entity, before);
            }
        }
    }

    private @Nullable Scripted scripted(Entity entity) {
        if (!started.containsKey(entity.id()) && entity.exists()) {
            start(entity, null);
            if (started.containsKey(entity.id()) && entity.owner().exists()) {
                raise(entity, ComponentEvent.PLAYER_SET, entity.owner().player());
            }
        }
        return started.get(entity.id());
    }

    /** If no allowance is left for it, the entity stays as it is, to be started when it is next needed. */
    private void start(Entity entity, @Nullable Map<String, Object> arguments) {
        long before = transfers();
        run("the start of an entity of the type " + entity.definition().name(), () -> {
            Scripted scripted = new Scripted(entity, objects.create(entity.id()), new ArrayList<>());
            started.put(entity.id(), scripted);
            entity.definition().components().forEach(component -> loader.start(scripted, component, arguments));
        });
        saveIfTransferred(entity, before);
    }

    private void run(String occasion, Runnable work) {
        context.handlers().call(occasion, context.state().function(occasion, call -> work.run()));
    }

    private void saveIfTransferred(Entity entity, long before) {
        if (transfers() != before) {
            entities.save(entity);
        }
    }

    /** Grows whenever items may have changed hands. */
    private long transfers() {
        return inventories.changeCount() + entities.spawnsAndDespawns();
    }
}
