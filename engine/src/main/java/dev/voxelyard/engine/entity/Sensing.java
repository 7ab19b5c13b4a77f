package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.Vec3;
import it.unimi.dsi.fastutil.longs.LongIterator;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** One tick's look through the sensors of the active entities, which raises an event for each body that came or left. */
final class Sensing {
    /** The most bodies that one sensor follows, apart from players'. It keeps a heap of entities from costing its square. */
    static final int MAX_CONTACTS = 64;

    private final EntityIndex index;
    private final List<Entity> active;
    private final List<Entity> players;
    private final EntityEvents events;

    Sensing(EntityIndex index, List<Entity> active, EntityEvents events) {
        this.index = index;
        this.active = active;
        this.players = active.stream().filter(entity -> entity.owner().exists()).toList();
        this.events = events;
    }

    static double distanceSquared(Vec3 a, Vec3 b) {
        double x = a.x() - b.x();
        double y = a.y() - b.y();
        double z = a.z() - b.z();
        return x * x + y * y + z * z;
    }

    void run(Rota rota) {
        rota.run(active, entity -> {
            List<Sensor> sensors = entity.definition().sensors();
            if (entity.sensed.size() != sensors.size()) {
                entity.sensed = new ArrayList<>(Collections.nCopies(sensors.size(), LongSet.of()));
            }
            for (int number = 0;
                    number < sensors.size() && entity.exists() && entity.body().enabled();
                    number++) {
                report(entity, number, contacts(entity, sensors.get(number)));
            }
        });
    }

    private Map<Long, Entity> contacts(Entity entity, Sensor sensor) {
        Box area;
        Predicate<Entity> inside;
        if (sensor instanceof Sensor.Radius round) {
            double radius = round.radius();
            area = Box.around(entity.pos(), new Vec3(2 * radius, 2 * radius, 2 * radius));
            inside = other -> distanceSquared(other.pos(), entity.pos()) < radius * radius;
        } else {
            area = entity.transform().boundsOf(((Sensor.Area) sensor).box());
            inside = other -> other.box().overlaps(area);
        }
        Map<Long, Entity> found = new TreeMap<>();
        Predicate<Entity> sensed = other -> inside.test(other) && !other.equals(entity) && tripsSensors(other);
        Predicate<Entity> visitor = other -> {
            if (sensed.test(other)) {
                found.put(other.id(), other);
            }
            return found.size() < MAX_CONTACTS;
        };
        boolean complete = sensor instanceof Sensor.Radius
                ? index.visitCentresNear(area, visitor)
                : index.visitBodiesNear(area, visitor);
        if (!complete) {
            players.stream().filter(sensed).forEach(player -> found.put(player.id(), player));
        }
        return found;
    }

    /** Each handler may despawn either side, and what is gone by its turn is not reported as entering. */
    private void report(Entity entity, int sensor, Map<Long, Entity> now) {
        LongSet before = entity.sensed.get(sensor);
        if (now.size() == before.size() && before.containsAll(now.keySet())) {
            return;
        }
        LongSet sensed = new LongLinkedOpenHashSet(now.keySet());
        entity.sensed.set(sensor, sensed);
        for (LongIterator ids = before.iterator(); ids.hasNext() && entity.exists(); ) {
            long id = ids.nextLong();
            if (!sensed.contains(id)) {
                events.sensorLeft(entity, sensor, id);
            }
        }
        for (Entity other : now.values()) {
            if (before.contains(other.id())) {
                continue;
            }
            if (entity.exists() && other.exists()) {
                events.sensorEntered(entity, sensor, other.id());
            } else {
                sensed.remove(other.id());
            }
        }
    }

    private static boolean tripsSensors(Entity entity) {
        return entity.exists() && entity.body().enabled() && entity.body().type() != BodyType.STATIC;
    }
}
