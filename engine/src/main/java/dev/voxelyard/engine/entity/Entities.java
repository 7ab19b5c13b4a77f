package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.collision.Obstacles;
import dev.voxelyard.engine.ray.Ray;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.Feature;
import dev.voxelyard.engine.world.World;
import it.unimi.dsi.fastutil.longs.Long2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectSortedMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A world's entities. All of them are in memory, and those in active columns are {@linkplain #step stepped}. Spawns,
 * despawns and what is passed to {@link #save} join the open change set; all else is stored at checkpoints. An entity
 * whose type no pack defines stays in its record, unseen, until one does again.
 */
public final class Entities implements Feature {
    public static final int DEFAULT_LIMIT = 10_000;
    /** Saving runs scripts, which may spawn what must be saved in turn. */
    private static final int SAVING_ROUNDS = 4;

    private final World world;
    private final int limit;
    private final LongSupplier nanoClock;
    private final long openedAt;
    private final EntityRecords records;
    private final Long2ObjectSortedMap<Entity> byId = new Long2ObjectAVLTreeMap<>();
    private final EntityIndex index = new EntityIndex();
    private final Rota sensing = new Rota(index::visits);
    private final Physics physics;
    /** How the open operation found the entities that it changed. */
    private final Long2ObjectMap<Before> before = new Long2ObjectLinkedOpenHashMap<>();

    private final Set<Entity> unsaved = new LinkedHashSet<>();
    private EntityCatalog catalog = EntityCatalog.EMPTY;
    private EntityEvents events = EntityEvents.NONE;
    private long spawnsAndDespawns;
    private long savedBytes;

    /** Its stored entities appear with the first call of {@link #use}. */
    public Entities(World world, int limit, LongSupplier nanoClock) {
        this.world = world;
        this.limit = limit;
        this.nanoClock = nanoClock;
        this.openedAt = nanoClock.getAsLong();
        this.records = new EntityRecords(world.records());
        this.physics = new Physics(world, index);
    }

    /** A world's entities; if none were set up, with the default limit and no types yet. */
    public static Entities of(World world) {
        return world.features().get(Entities.class, () -> new Entities(world, DEFAULT_LIMIT, System::nanoTime));
    }

    /** Takes on the types of other packs. Entities of types that went are put away, and those of new ones come back. */
    public void use(EntityCatalog next) {
        catalog = next;
        for (Entity entity : all()) {
            EntityState state = entity.state();
            Optional<EntityDefinition> definition =
                    next.definition(state.definition().name());
            if (definition.isPresent()) {
                entity.set(redefined(state, definition.get()));
                entity.sensed = List.of();
            } else {
                records.store(state);
                change(entity, state, Entity.Life.GONE);
            }
        }
        for (EntityState state : records.load(next, id -> !byId.containsKey(id))) {
            change(new Entity(this, state), state, Entity.Life.ALIVE);
        }
    }

    public EntityCatalog catalog() {
        return catalog;
    }

    public void listen(EntityEvents handlers) {
        events = handlers;
    }

    /** The scripts of the entities. Raise the events that players cause on it. */
    public EntityEvents events() {
        return events;
    }

    /**
     * Adds an entity and runs its scripts, which may despawn it again.
     *
     * @param arguments as {@link EntityEvents#spawned} takes them
     * @throws TooManyEntities if the world is at its limit
     * @throws IllegalArgumentException if the position is not finite
     */
    public Entity spawn(EntityDefinition definition, Vec3 pos, @Nullable Map<String, Object> arguments) {
        return spawn(definition, pos, arguments, Map.of());
    }

    /** As the other {@code spawn}, with the saved data that its components start from. */
    public Entity spawn(
            EntityDefinition definition,
            Vec3 pos,
            @Nullable Map<String, Object> arguments,
            Map<String, Blob> savedData) {
        if (byId.size() >= limit) {
            throw new TooManyEntities(limit);
        }
        Transform transform = Transform.at(pos);
        Rig rig = Rig.of(catalog.skeletonOrBare(definition.skeleton()));
        EntityState state = new EntityState(
                records.takeId(), definition, transform, Motion.STILL, definition.body(), rig, Owner.NONE, savedData);
        Entity entity = new Entity(this, state);
        change(entity, state, Entity.Life.ALIVE);
        spawnsAndDespawns++;
        save(entity);
        events.spawned(entity, arguments);
        return entity;
    }

    /** Runs an entity's last handlers and removes it. It does nothing to one that is gone or going. */
    public void despawn(Entity entity) {
        if (entity.life != Entity.Life.ALIVE) {
            return;
        }
        change(entity, entity.state(), Entity.Life.LEAVING);
        spawnsAndDespawns++;
        try {
            events.despawning(entity);
        } finally {
            change(entity, entity.state(), Entity.Life.GONE);
            records.remove(entity.id());
        }
    }

    /** Stores an entity with the open change set, as it is when the operation ends. */
    public void save(Entity entity) {
        unsaved.add(entity);
    }

    /** Grows with each spawn and despawn. */
    public long spawnsAndDespawns() {
        return spawnsAndDespawns;
    }

    /** The size of all entities' saved data. */
    public long savedBytes() {
        return savedBytes;
    }

    public int count() {
        return byId.size();
    }

    public @Nullable Entity get(long id) {
        return byId.get(id);
    }

    /** As {@link #get}, and also finds an entity that the open operation despawned. */
    public @Nullable Entity getRecent(long id) {
        Before changed = before.get(id);
        return changed != null ? changed.entity() : byId.get(id);
    }

    /** A copy, in the order of ids, as are the results of the other look-ups. */
    public List<Entity> all() {
        return new ArrayList<>(byId.values());
    }

    /** The entities in some columns. */
    public List<Entity> inColumns(LongSet columns) {
        List<Entity> found = all();
        found.removeIf(entity -> !columns.contains(entity.state().column()));
        return found;
    }

    /** The entities whose centres lie in a box. */
    public List<Entity> inBox(Box box) {
        return find(box, entity -> box.contains(entity.pos()));
    }

    /** The entities whose centres are no farther than a distance from a point. */
    public List<Entity> inRadius(Vec3 centre, double radius) {
        return find(
                Box.around(centre, new Vec3(2 * radius, 2 * radius, 2 * radius)),
                entity -> Sensing.distanceSquared(entity.pos(), centre) <= radius * radius);
    }

    /** The entities whose bodies overlap a box. */
    public List<Entity> overlapping(Box box) {
        return find(box, entity -> entity.box().overlaps(box));
    }

    /** Whether the body of a {@linkplain EntityDefinition#blocking blocking} entity is in the way of a new block. */
    public boolean blocks(Box box) {
        return overlapping(box.grown(-0.02, -0.02, -0.02)).stream()
                .anyMatch(entity ->
                        entity.definition().blocking() && entity.body().enabled());
    }

    /** The bodies of the solid entities but one, to add to a world's {@link Obstacles}. */
    public Obstacles solidBodies(@Nullable Entity except) {
        return physics.solidBodies(except);
    }

    /** The nearest enabled body on a ray, among the entities that {@code stops} accepts; or null. Blocks do not count. */
    public @Nullable EntityHit raycast(Ray ray, Predicate<Entity> stops) {
        Vec3 end = ray.at(Math.min(ray.limit(), Float.MAX_VALUE));
        EntityHit nearest = null;
        for (Entity entity :
                find(Box.between(ray.start(), end), candidate -> candidate.box().hit(ray) != null)) {
            Box.Hit hit = Objects.requireNonNull(entity.box().hit(ray));
            if ((nearest == null || hit.t() < nearest.t()) && entity.body().enabled() && stops.test(entity)) {
                nearest = new EntityHit(entity, ray.at(hit.t()), hit.normal(), hit.t());
            }
        }
        return nearest;
    }

    /** Moves the bodies in some columns by one tick, then raises their sensors' events. */
    public void step(LongSet activeColumns) {
        if (!byId.isEmpty()) {
            List<Entity> active = inColumns(activeColumns);
            physics.step(active);
            new Sensing(index, active, events).run(sensing);
        }
    }

    /** Signals the state of every entity, for a watcher that has just come. */
    public void announceAll() {
        world.features()
                .raise(new EntitiesChanged(
                        millis(), all().stream().map(Entity::state).toList(), List.of()));
    }

    @Override
    public void flush() {
        events.flushing();
        for (int round = 1; !unsaved.isEmpty(); round++) {
            List<Entity> due = List.copyOf(unsaved);
            unsaved.clear();
            for (Entity entity : due) {
                if (entity.exists() && entity.definition().saving().entity() && round <= SAVING_ROUNDS) {
                    events.saving(entity);
                }
                if (entity.exists()) {
                    records.store(entity.state());
                }
            }
        }
    }

    @Override
    public void operationEnded(boolean kept) {
        if (!kept) {
            before.values().forEach(old -> apply(old.entity(), old.state(), old.life()));
            unsaved.clear();
        } else if (!before.isEmpty()) {
            signal();
        }
        before.clear();
    }

    @Override
    public void saving() {
        byId.values().forEach(entity -> records.store(entity.state()));
    }

    @Override
    public long heapBytes() {
        return byId.values().stream()
                .mapToLong(entity -> entity.state().heapBytes())
                .sum();
    }

    void change(Entity entity, EntityState state, Entity.Life life) {
        if ((entity.exists() || life != Entity.Life.GONE) && !before.containsKey(entity.id())) {
            before.put(entity.id(), new Before(entity, entity.state(), entity.life));
        }
        apply(entity, state, life);
    }

    private void apply(Entity entity, EntityState state, Entity.Life life) {
        boolean existed = entity.exists();
        savedBytes -= existed ? entity.state().savedBytes() : 0;
        entity.assign(state, life);
        savedBytes += entity.exists() ? state.savedBytes() : 0;
        if (entity.exists() && !existed) {
            byId.put(entity.id(), entity);
        } else if (existed && !entity.exists()) {
            byId.remove(entity.id());
        }
        index.update(entity);
    }

    private long millis() {
        return (nanoClock.getAsLong() - openedAt) / 1_000_000;
    }

    private void signal() {
        List<EntityState> states = new ArrayList<>();
        List<Long> gone = new ArrayList<>();
        for (Before old : before.values()) {
            if (old.entity().exists()) {
                states.add(old.entity().state());
            } else if (old.life() != Entity.Life.GONE) {
                gone.add(old.entity().id());
            }
        }
        world.features().raise(new EntitiesChanged(millis(), List.copyOf(states), List.copyOf(gone)));
    }

    private List<Entity> find(Box area, Predicate<Entity> test) {
        List<Entity> found = new ArrayList<>();
        index.visitBodiesNear(area, entity -> !test.test(entity) || found.add(entity));
        found.sort(Comparator.comparingLong(Entity::id));
        return found;
    }

    /** What its scripts or a caller changed stays, and the rest follows the new definition. It lands anew. */
    private EntityState redefined(EntityState state, EntityDefinition definition) {
        EntityDefinition old = state.definition();
        String skeleton = state.rig().skeleton().name();
        return new EntityState(
                state.id(),
                definition,
                state.transform(),
                state.owner().drives()
                        ? state.motion()
                        : Motion.STILL.withVelocity(state.motion().velocity()),
                state.body().equals(old.body()) ? definition.body() : state.body(),
                state.rig()
                        .withSkeleton(catalog.skeletonOrBare(
                                skeleton.equals(old.skeleton()) ? definition.skeleton() : skeleton)),
                state.owner(),
                state.savedData());
    }

    private record Before(Entity entity, EntityState state, Entity.Life life) {}
}
