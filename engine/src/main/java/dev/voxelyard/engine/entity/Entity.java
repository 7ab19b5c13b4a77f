package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.Vec3;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * One entity of a world. It belongs to the world's writer. Its changes are undone with the operation that made them.
 * Once it is despawned it can still be read, and changing it has no effect on the world.
 */
public final class Entity {
    private final Entities entities;
    private EntityState state;

    Life life = Life.GONE;
    /** Where {@link EntityIndex} holds it. */
    long bucket = EntityIndex.NOWHERE;
    /** For each sensor, the ids that were in it at the last step. */
    List<LongSet> sensed = List.of();

    Entity(Entities entities, EntityState state) {
        this.entities = entities;
        this.state = state;
    }

    public long id() {
        return state.id();
    }

    public EntityDefinition definition() {
        return state.definition();
    }

    public EntityState state() {
        return state;
    }

    /** True until its despawn handlers have run. */
    public boolean exists() {
        return life != Life.GONE;
    }

    public Vec3 pos() {
        return state.pos();
    }

    public Box box() {
        return state.box();
    }

    public Transform transform() {
        return state.transform();
    }

    public Motion motion() {
        return state.motion();
    }

    public Body body() {
        return state.body();
    }

    public Rig rig() {
        return state.rig();
    }

    public Owner owner() {
        return state.owner();
    }

    public void setPos(Vec3 pos) {
        setTransform(transform().withPos(pos));
    }

    public void setVelocity(Vec3 velocity) {
        place(transform(), motion().withVelocity(velocity));
    }

    public void setTransform(Transform transform) {
        place(transform, motion());
    }

    /** Puts it where a move ended, and raises the event of landing or of leaving the ground if one is due. */
    public void drive(Transform transform, Motion motion) {
        Motion before = motion();
        place(transform, motion);
        if (exists() && motion.grounded() && !before.grounded()) {
            entities.events()
                    .grounded(
                            this, before.velocity().along(motion.velocity(), -1).length());
        } else if (exists() && !motion.grounded() && before.grounded()) {
            entities.events().fell(this);
        }
    }

    public void changeBody(Consumer<Body.Draft> change) {
        Body body = body().with(change);
        if (!body.equals(body())) {
            set(new EntityState(id(), definition(), transform(), motion(), body, rig(), owner(), state.savedData()));
        }
    }

    public void setRig(Rig rig) {
        if (!rig.equals(rig())) {
            set(new EntityState(id(), definition(), transform(), motion(), body(), rig, owner(), state.savedData()));
        }
    }

    /** The link joins the change set. Another player than before raises {@link EntityEvents#playerSet}. */
    public void setOwner(Owner owner) {
        Owner before = owner();
        if (!owner.equals(before)) {
            set(new EntityState(id(), definition(), transform(), motion(), body(), rig(), owner, state.savedData()));
            entities.save(this);
            if (exists() && owner.player() != before.player()) {
                entities.events().playerSet(this, owner.player());
            }
        }
    }

    public void setSavedData(Map<String, Blob> data) {
        if (!data.equals(state.savedData())) {
            Map<String, Blob> copy = Collections.unmodifiableMap(new TreeMap<>(data));
            set(new EntityState(id(), definition(), transform(), motion(), body(), rig(), owner(), copy));
        }
    }

    void place(Transform transform, Motion motion) {
        if (!transform.equals(transform()) || !motion.equals(motion())) {
            set(new EntityState(id(), definition(), transform, motion, body(), rig(), owner(), state.savedData()));
        }
    }

    void set(EntityState next) {
        entities.change(this, next, life);
    }

    /** For {@link Entities} alone, which keeps its index and its undo log in step. */
    void assign(EntityState next, Life nextLife) {
        state = next;
        life = nextLife;
    }

    enum Life {
        ALIVE,
        /** Its despawn handlers are running. */
        LEAVING,
        GONE
    }
}
