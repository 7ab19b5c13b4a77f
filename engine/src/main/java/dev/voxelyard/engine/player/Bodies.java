package dev.voxelyard.engine.player;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.entity.Entity;
import dev.voxelyard.engine.entity.EntityDefinition;
import dev.voxelyard.engine.entity.Matrix;
import dev.voxelyard.engine.entity.Motion;
import dev.voxelyard.engine.entity.Owner;
import dev.voxelyard.engine.entity.TooManyEntities;
import dev.voxelyard.engine.entity.Transform;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.World;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps players and their entities alike. An entity's scripts run within these calls, and may change any player. */
final class Bodies {
    private final World world;
    private final Players players;
    private final PlayerRecords records;

    Bodies(World world, Players players, PlayerRecords records) {
        this.records = records;
        this.world = world;
        this.players = players;
    }

    /** Gives a present player an entity if it is due one, or if the one that it had is gone. */
    void embody(long id) {
        Player player = players.find(id);
        if (player == null || !player.present() || player.entity() == Player.NO_ENTITY || entityOf(player) != null) {
            return;
        }
        players.put(player.withEntity(Player.AUTO_ENTITY));
        Entities entities = Entities.of(world);
        Optional<EntityDefinition> type =
                entities.catalog().definition(players.events().entityType());
        Map<String, Blob> savedData = records.savedData(id);
        try {
            if (type.isPresent() && savedData != null) {
                Entity entity = entities.spawn(type.get(), player.pos(), null, savedData);
                records.keepSavedData(id, Map.of());
                Player now = players.find(id);
                if (now != null && now.present() && now.entity() == Player.AUTO_ENTITY) {
                    link(id, entity.id());
                    mirror(id);
                } else {
                    entities.despawn(entity);
                }
            }
        } catch (TooManyEntities full) {
            // It does without one until there is room.
        }
    }

    /** Makes an entity the player's. The one that it had stays in the world, on its own. */
    void link(long id, long entityId) {
        Entity former = entityOf(players.get(id));
        players.put(players.get(id).withEntity(entityId));
        players.session(id).turned = null;
        if (former != null && former.id() != entityId) {
            former.setOwner(Owner.NONE);
        }
        label(id);
    }

    /** Despawns a player's entity. It gets a new one when it is next present, with what the components saved. */
    void release(long id) {
        Player player = players.find(id);
        if (player != null) {
            Entity entity = entityOf(player);
            if (entity != null) {
                Entities.of(world).events().saving(entity);
                records.keepSavedData(
                        id, players.find(id) == null ? Map.of() : entity.state().savedData());
                Entities.of(world).despawn(entity);
            }
            Player now = players.find(id);
            if (now != null) {
                players.put(now.withEntity(Player.AUTO_ENTITY));
            }
        }
    }

    /** Tells a player's entity whose it is. */
    void label(long id) {
        Player player = players.find(id);
        Entity entity = player == null ? null : entityOf(player);
        if (player != null && entity != null) {
            players.put(player.withSize(entity.state().extent()));
            entity.setOwner(new Owner(id, player.profile().name(), true));
        }
    }

    /** Moves a player's entity to its stance. */
    void mirror(long id) {
        Player player = players.find(id);
        Entity entity = player == null ? null : entityOf(player);
        if (player == null || entity == null) {
            return;
        }
        Stance stance = player.stance();
        Session session = players.session(id);
        Transform transform = entity.transform().withPos(stance.pos());
        if (session.turned == null || session.turned.equals(transform.rotation())) {
            transform = transform.withRotation(Matrix.yaw(stance.gaze().yaw()));
            session.turned = transform.rotation();
        }
        entity.changeBody(body -> body.crouching(stance.sneaking()));
        entity.drive(transform, new Motion(stance.velocity(), stance.grounded(), Motion.STILL.groundVelocity()));
    }

    /** Takes over what scripts or callers did to a player's entity. It writes to no entity. */
    void adopt(Player player) {
        Entity entity = entityOf(player);
        if (entity == null) {
            return;
        }
        Vec3 velocity = entity.motion().velocity();
        players.put(player.withSize(entity.state().extent()));
        players.impose(
                player.id(),
                Steering.NONE
                        .withPos(entity.pos().equals(player.pos()) ? null : entity.pos())
                        .withVelocity(velocity.equals(player.stance().velocity()) ? null : velocity));
    }

    private @Nullable Entity entityOf(Player player) {
        return player.entity() > 0 ? Entities.of(world).get(player.entity()) : null;
    }
}
