package dev.voxelyard.service.entities;

import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.host.FeatureInstaller;
import dev.voxelyard.service.host.WorldContent;
import dev.voxelyard.service.host.WorldHost;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Gives each world its entities. It comes first, since players have bodies, and saving an entity runs scripts. */
@Component
@Order(0)
final class EntityInstaller implements FeatureInstaller {
    private final Limits limits;

    EntityInstaller(Limits limits) {
        this.limits = limits;
    }

    @Override
    public void opened(WorldHost host, World world) {
        world.features().add(new Entities(world, limits.getInt(Limit.ENTITIES), System::nanoTime));
        contentChanged(host.content(), world);
    }

    @Override
    public void contentChanged(WorldContent content, World world) {
        Entities.of(world).use(content.packs().entities());
    }
}
