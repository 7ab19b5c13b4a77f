package dev.voxelyard.engine.entity;

import dev.voxelyard.engine.world.Records;
import java.util.List;

/** Puts entities from elsewhere into the records of a world that is not open. Their types need not be defined. */
public final class ImportedEntities {
    private ImportedEntities() {}

    /** The ids that the world gives out come after {@code lastId}, and after those of the entities. */
    public static void store(Records records, List<EntityState> entities, long lastId) {
        EntityRecords stored = new EntityRecords(records);
        entities.forEach(stored::store);
        stored.storeLastId(entities.stream().mapToLong(EntityState::id).reduce(lastId, Math::max));
    }
}
