package dev.voxelyard.service.scripts;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.world.Behaviour;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.voxelcore.WorldScripts;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptLimits;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptSetup;
import dev.voxelyard.scripting.voxelcore.runtime.SourceLine;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.host.BehaviourFactory;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import org.springframework.stereotype.Component;

/** Gives each world its VoxelCore scripts. */
@Component
final class ScriptStarter implements BehaviourFactory {
    private final ScriptLimits limits;
    private final ScriptLogs logs;

    /** The scripts that fail to load in what each open world runs. They are no reason to refuse new packs. */
    private final Map<World, Set<String>> alreadyBroken =
            Caffeine.newBuilder().weakKeys().<World, Set<String>>build().asMap();

    ScriptStarter(Limits limits, ScriptLogs logs) {
        this.limits = limitsOf(limits);
        this.logs = logs;
    }

    static ScriptLimits limitsOf(Limits limits) {
        return new ScriptLimits(
                limits.get(Limit.LUA_HANDLER_MILLIS),
                limits.get(Limit.LUA_CHUNK_MILLIS),
                limits.get(Limit.LUA_BYTES),
                limits.get(Limit.LUA_FILE_BYTES),
                ScriptLimits.DEFAULT.chain());
    }

    @Override
    public Behaviour create(World world, StoredWorld stored, LoadedContent packs, boolean strict, LongPredicate room) {
        WorldScripts scripts = WorldScripts.load(new ScriptSetup(
                world, stored.settings(), packs, limits, line -> logs.add(stored, line), System::nanoTime, room));
        if (strict) {
            Map<String, String> failures = new TreeMap<>(scripts.loadFailures());
            failures.keySet().removeAll(alreadyBroken.getOrDefault(world, Set.of()));
            if (!failures.isEmpty()) {
                String cause = dev.voxelyard.content.pack.Problem.printable(
                        failures.values().iterator().next());
                throw new ApiException(ErrorCode.PACK_INVALID, "A script fails to load: " + cause + ".");
            }
        }
        alreadyBroken.put(world, scripts.loadFailures().keySet());
        return scripts;
    }

    @Override
    public void packsRefused(StoredWorld world, String reason) {
        logs.of(world)
                .add(new LogLine(
                        LogLine.Level.ERROR,
                        SourceLine.UNKNOWN,
                        "The world stays on the packs that it runs. " + reason,
                        ""));
    }
}
