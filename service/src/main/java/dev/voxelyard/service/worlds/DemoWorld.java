package dev.voxelyard.service.worlds;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.terrain.Generators;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.ServerFacts;
import dev.voxelyard.scripting.voxelcore.WorldScripts;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.settings.Settings;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.stereotype.Component;

/**
 * Makes the public world {@code demo} on the first start, and has the showcase pack build its village there. Once the
 * world is deleted, it stays so.
 *
 * <p>The world and a note that it lacks its village are one transaction, and the village and a rule that says so are
 * one revision. So the start after a kill at any point builds the village if, and only if, it is missing.
 */
@Component
final class DemoWorld implements ApplicationRunner {
    private static final Logger LOG = LoggerFactory.getLogger(DemoWorld.class);
    private static final String NAME = "demo";
    private static final String MADE = "demo-world";
    /** Its value is the id of the world that still needs the village, or empty. */
    private static final String UNFINISHED = "demo-world-unfinished";

    private static final int VILLAGE_REACH = 24;

    /** Of replicas that start together, the one that is given the world builds the village. */
    private static final Duration PLACEMENT_PATIENCE = Duration.ofMinutes(1);

    private final Settings settings;
    private final Database database;
    private final ServerFacts facts;
    private final WorldAdmin admin;
    private final Worlds worlds;

    DemoWorld(Settings settings, Database database, ServerFacts facts, WorldAdmin admin, Worlds worlds) {
        this.settings = settings;
        this.database = database;
        this.facts = facts;
        this.admin = admin;
        this.worlds = worlds;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        if (!settings.demoWorld()) {
            return;
        }
        try {
            database.inTransaction(() -> facts.putIfAbsent(MADE, NAME) && create());
            facts.get(UNFINISHED)
                    .filter(id -> !id.isEmpty() && worlds.settlesHere(NAME, PLACEMENT_PATIENCE))
                    .ifPresent(this::finish);
        } catch (RuntimeException e) {
            Throwable cause = e instanceof CompletionException && e.getCause() != null ? e.getCause() : e;
            LOG.warn("The demo world is not complete, and the next start tries again: {}", cause.getMessage());
        }
    }

    private boolean create() {
        try {
            StoredWorld world = admin.create(new NewWorld(
                    NAME,
                    List.of("base", "showcase", "garden", "bakery", "station"),
                    null,
                    Generators.DEMO_SEED,
                    Visibility.PUBLIC,
                    null,
                    null,
                    null,
                    null));
            facts.put(UNFINISHED, Long.toString(world.id()));
            return true;
        } catch (ApiException e) {
            if (e.code() != ErrorCode.WORLD_EXISTS) {
                throw e;
            }
            return false;
        }
    }

    private void finish(String id) {
        try {
            WorldHost host = worlds.host(NAME);
            if (id.equals(Long.toString(host.stored().id()))) {
                buildVillage(host);
            }
        } catch (ApiException e) {
            if (e.code() != ErrorCode.WORLD_NOT_FOUND) {
                throw e;
            }
        }
        facts.put(UNFINISHED, "");
    }

    private static void buildVillage(WorldHost host) {
        Pos spawn = host.generator().spawn();
        String chunk =
                "require('showcase:village/plan').build_once(" + spawn.x() + ", " + spawn.y() + ", " + spawn.z() + ")";
        LongSet columns = Operation.columnsOf(CellBox.of(spawn).grown(VILLAGE_REACH));
        host.submit(new Operation<>(Origin.internal(NAME), columns, world -> {
                    if (host.behaviour() instanceof WorldScripts scripts) {
                        return scripts.run(chunk);
                    }
                    throw new IllegalStateException("Its scripts did not start");
                }))
                .join();
    }
}
