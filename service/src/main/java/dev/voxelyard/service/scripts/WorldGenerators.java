package dev.voxelyard.service.scripts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.engine.terrain.Generators;
import dev.voxelyard.scripting.generation.GeneratorSetup;
import dev.voxelyard.scripting.generation.PackGenerators;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptLimits;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.host.GeneratorFactory;
import dev.voxelyard.service.host.WorldContent;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The generators that worlds can have: the built-in ones, and those of packs, whose names hold a colon. */
@Component
public final class WorldGenerators implements GeneratorFactory {
    private static final int MAX_SPAWNS = 1024;

    private final ScriptLimits limits;
    private final ScriptLogs logs;
    private final Cache<Terrain, Pos> spawns =
            Caffeine.newBuilder().maximumSize(MAX_SPAWNS).build();

    /** All that a spawn depends on. */
    private record Terrain(List<PackVersion> packs, String generator, long seed, Height height) {
        Terrain(WorldSettings world, LoadedContent packs) {
            this(packs.versions(), world.generator(), world.seed(), world.height());
        }
    }

    WorldGenerators(Limits limits, ScriptLogs logs) {
        this.limits = ScriptStarter.limitsOf(limits);
        this.logs = logs;
    }

    public static boolean isFromPack(String generator) {
        return generator.contains(":");
    }

    @Override
    public Generator create(StoredWorld world, WorldContent content) {
        WorldSettings settings = world.settings();
        return isFromPack(settings.generator())
                ? PackGenerators.create(new GeneratorSetup(
                        settings, content.packs(), content.blocks(), limits, line -> logs.add(world, line)))
                : Generators.create(settings.generator(), settings.seed(), settings.height(), content.blocks());
    }

    /** Refuses a new world whose generator does not exist, or cannot work with its packs. */
    public void check(WorldSettings world, LoadedContent packs) {
        String generator = world.generator();
        List<String> names = Stream.concat(Generators.names().stream(), PackGenerators.names(packs).stream())
                .toList();
        if (!names.contains(generator)) {
            throw new ApiException(
                    ErrorCode.UNKNOWN_GENERATOR,
                    "There is no generator " + Text.quote(generator) + ". Use one of " + String.join(", ", names)
                            + (isFromPack(generator) ? ", or add its pack to 'packs'." : "."));
        }
        if (isFromPack(generator)) {
            Generator tried = trial(world, packs);
            tried.fault().ifPresent(fault -> {
                throw GeneratorFactory.refusal(ErrorCode.PACK_INVALID, fault);
            });
            spawns.put(new Terrain(world, packs), tried.spawn());
            return;
        }
        BlockTable blocks = new BlockTable(packs.catalog());
        for (String block : Generators.requiredBlocks(generator)) {
            if (blocks.numberOf(block) < 0) {
                throw new ApiException(
                        ErrorCode.NOT_POSSIBLE,
                        "The generator '" + generator + "' needs the block " + block
                                + ". Add the pack base to 'packs', or use the generator 'empty'.");
            }
        }
    }

    /** The spawn of a pack's generator, for a world that need not be open. */
    public Pos spawn(WorldSettings world, LoadedContent packs) {
        Terrain terrain = new Terrain(world, packs);
        // Worked out outside the cache, whose locks other worlds share.
        Pos spawn = spawns.getIfPresent(terrain);
        if (spawn == null) {
            spawn = trial(world, packs).spawn();
            spawns.put(terrain, spawn);
        }
        return spawn;
    }

    private Generator trial(WorldSettings world, LoadedContent packs) {
        return PackGenerators.create(
                new GeneratorSetup(world, packs, new BlockTable(packs.catalog()), limits, line -> {}));
    }
}
