package dev.voxelyard.protocol.client;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.protocol.api.EntityChange;
import dev.voxelyard.protocol.api.EntityInfo;
import dev.voxelyard.protocol.api.EntityPlan;
import dev.voxelyard.protocol.api.EntityTypeInfo;
import dev.voxelyard.protocol.api.SpawnResult;
import org.jspecify.annotations.Nullable;

/** A world's entities. */
public final class EntitiesClient {
    private final Routes routes;

    EntitiesClient(Routes routes) {
        this.routes = routes;
    }

    public Pages<EntityTypeInfo> types() {
        return routes.list("/entity-types", EntityTypeInfo.class);
    }

    public Pages<EntityInfo> list() {
        return list(null, null);
    }

    /** The entities of a type, in a box, or both, by id. */
    public Pages<EntityInfo> list(@Nullable String type, @Nullable CellBox box) {
        return routes.list(routes.query("/entities").query("type", type).box(box), EntityInfo.class);
    }

    public SpawnResult spawn(EntityPlan plan) {
        return routes.post("/entities", plan, SpawnResult.class);
    }

    public EntityInfo get(long id) {
        return routes.get("/entities/" + id, EntityInfo.class);
    }

    public EntityInfo update(long id, EntityChange change) {
        return routes.patch("/entities/" + id, change, EntityInfo.class);
    }

    public void despawn(long id) {
        routes.delete("/entities/" + id);
    }
}
