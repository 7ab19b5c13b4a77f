package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.Sandpit;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Vec3;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;

/** A {@link Sandpit} with a floor whose top is at y = 0, a few types of entity, and a list of the events so far. */
final class Yard implements EntityEvents {
    static final EntityDefinition BALL = type("ball", false);
    static final EntityDefinition CRATE = type("crate", true);
    static final EntityDefinition EAR =
            type("ear", false, new Sensor.Radius(3), new Sensor.Area(new Box(0, -1, -1, 5, 1, 1)));
    static final EntityCatalog CATALOG = new EntityCatalog(List.of(BALL, CRATE, EAR), List.of());

    final Sandpit pit = new Sandpit();
    final Entities entities = new Entities(pit.world, 2000, () -> 0);
    final LongSet active = new LongOpenHashSet();
    final List<String> events = new ArrayList<>();

    Yard() {
        new CellBox(-32, -1, -32, 31, -1, 31).forEachCell((x, y, z) -> pit.world.write(x, y, z, Sandpit.cell("stone")));
        Sandpit.BOUNDS.forEachColumn(active::add);
        entities.use(CATALOG);
        entities.listen(this);
        keep();
    }

    Entity spawn(EntityDefinition type, double x, double y, double z) {
        return entities.spawn(type, new Vec3(x, y, z), null);
    }

    void step(int ticks) {
        for (int tick = 0; tick < ticks; tick++) {
            entities.step(active);
        }
    }

    /** Ends the operation as the writer does, and gives its change set. */
    ChangeSet keep() {
        entities.flush();
        ChangeSet changes = pit.seal();
        entities.operationEnded(true);
        return changes;
    }

    @Override
    public void grounded(Entity entity, double force) {
        events.add("grounded " + entity.id());
    }

    @Override
    public void fell(Entity entity) {
        events.add("fell " + entity.id());
    }

    @Override
    public void sensorEntered(Entity entity, int sensor, long other) {
        events.add("+" + entity.id() + "/" + sensor + "/" + other);
    }

    @Override
    public void sensorLeft(Entity entity, int sensor, long other) {
        events.add("-" + entity.id() + "/" + sensor + "/" + other);
    }

    private static EntityDefinition type(String name, boolean solid, Sensor... sensors) {
        Body body = Body.DEFAULT.with(draft -> draft.size(new Vec3(0.98, 0.98, 0.98)));
        return new EntityDefinition(
                "test:" + name,
                List.of(),
                body,
                List.of(sensors),
                name,
                0.5,
                true,
                true,
                solid,
                EntityDefinition.Saving.ALL);
    }
}
