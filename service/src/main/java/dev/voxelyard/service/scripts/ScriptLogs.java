package dev.voxelyard.service.scripts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import java.time.InstantSource;
import org.springframework.stereotype.Component;

/** The worlds' script logs. They are in memory, and outlive a world's unloading and the reloads of its packs. */
@Component
final class ScriptLogs {
    private static final int MAX_WORLDS = 256;

    private final Cache<Long, WorldLog> byWorld =
            Caffeine.newBuilder().maximumSize(MAX_WORLDS).build();

    private final ScriptMeters meters;

    ScriptLogs(ScriptMeters meters) {
        this.meters = meters;
    }

    void add(StoredWorld world, LogLine line) {
        meters.count(line);
        of(world).add(line);
    }

    WorldLog of(StoredWorld world) {
        return byWorld.get(world.id(), id -> new WorldLog(world.settings().name(), InstantSource.system()));
    }
}
