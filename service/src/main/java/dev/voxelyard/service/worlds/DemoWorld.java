package dev.voxelyard.service.worlds;

import dev.voxelyard.engine.terrain.Generators;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.ServerFacts;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.settings.Settings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.stereotype.Component;

/** Makes the public world {@code demo} on the first start. Once it is deleted, it stays so. */
@Component
final class DemoWorld implements ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(DemoWorld.class);
    private static final String NAME = "demo";
    private static final String FACT = "demo-world";

    private final Settings settings;
    private final Database database;
    private final ServerFacts facts;
    private final WorldAdmin admin;

    DemoWorld(Settings settings, Database database, ServerFacts facts, WorldAdmin admin) {
        this.settings = settings;
        this.database = database;
        this.facts = facts;
        this.admin = admin;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        if (!settings.demoWorld()) {
            return;
        }
        try {
            database.inTransaction(() -> facts.putIfAbsent(FACT, NAME) && create());
        } catch (ApiException e) {
            LOG.warn("The demo world was not made: {}", e.detail());
        }
    }

    private boolean create() {
        try {
            admin.create(new NewWorld(NAME, null, null, Generators.DEMO_SEED, Visibility.PUBLIC, null, null, null));
            return true;
        } catch (ApiException e) {
            if (e.code() != ErrorCode.WORLD_EXISTS) {
                throw e;
            }
            return false;
        }
    }
}
