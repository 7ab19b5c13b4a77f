package dev.voxelyard.service.worlds;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldDirectory;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.engine.terrain.Generators;
import dev.voxelyard.service.access.Access;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.archives.WorldCopies;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.packs.PackLibrary;
import dev.voxelyard.service.scripts.WorldGenerators;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Makes and changes worlds. It checks each request whole before it stores any of it. */
@Component
final class WorldAdmin {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,63}");
    private static final List<String> GRIDS = List.of("large", "small");

    /** A random seed stays within what a JSON number holds exactly. */
    private static final long SEED_BOUND = 1L << 53;

    private final WorldDirectory directory;
    private final Worlds worlds;
    private final PackLibrary library;
    private final Limits limits;
    private final WorldGenerators generators;

    WorldAdmin(
            WorldDirectory directory, Worlds worlds, PackLibrary library, Limits limits, WorldGenerators generators) {
        this.generators = generators;
        this.directory = directory;
        this.worlds = worlds;
        this.library = library;
        this.limits = limits;
    }

    static void checkName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE,
                    "The name " + Text.quote(name)
                            + " must be 1 to 64 letters, digits, '-' or '_', and start with a letter or a digit.");
        }
    }

    StoredWorld create(NewWorld request) {
        checkName(request.name());
        String grid = Objects.requireNonNullElse(request.grid(), GRIDS.get(0));
        if (!GRIDS.contains(grid)) {
            throw new ApiException(
                    ErrorCode.INVALID_VALUE, "The grid " + Text.quote(grid) + " must be large or small.");
        }
        LoadedContent packs = library.resolve(Objects.requireNonNullElse(request.packs(), List.of("base")));
        String generator = Objects.requireNonNullElse(request.generator(), "terrain");
        WorldSettings settings = new WorldSettings(
                request.name(),
                generator,
                request.seed() != null
                        ? request.seed()
                        : ThreadLocalRandom.current().nextLong(SEED_BOUND),
                height(request),
                grid,
                request.visibility() == Visibility.PUBLIC,
                false,
                ids(packs),
                List.of());
        generators.check(settings, packs);
        return directory.create(settings).orElseThrow(() -> Access.worldExists(request.name()));
    }

    /** Call it within {@link Worlds#change}. */
    StoredWorld update(StoredWorld world, WorldPatch patch) {
        WorldSettings old = world.settings();
        List<CellBox> keepLoaded = Objects.requireNonNullElse(patch.keepLoaded(), old.keepLoaded());
        limits.checkKeptBoxes(keepLoaded);

        List<PackVersion> own = stillOwn(old.ownPacks(), patch.ownPacks());
        List<String> packs = old.packs();
        if (patch.packs() != null || !own.equals(old.ownPacks())) {
            packs = ids(library.resolve(Objects.requireNonNullElse(patch.packs(), packs), own));
            switchPacks(old.name(), packs, own);
        }
        WorldSettings settings = new WorldSettings(
                old.name(),
                old.generator(),
                old.seed(),
                old.height(),
                old.grid(),
                patch.visibility() == null ? old.isPublic() : patch.visibility() == Visibility.PUBLIC,
                Objects.requireNonNullElse(patch.paused(), old.paused()),
                packs,
                keepLoaded,
                own);
        return directory.update(world.id(), settings).orElseThrow(() -> Access.worldNotFound(old.name()));
    }

    WorldView view(StoredWorld world) {
        return WorldView.of(world, spawn(world.settings()), null);
    }

    WorldView view(WorldCopies.Copy copy) {
        return WorldView.of(copy.world(), spawn(copy.world().settings()), copy.notes());
    }

    private static List<PackVersion> stillOwn(List<PackVersion> own, @Nullable List<String> wanted) {
        if (wanted == null) {
            return own;
        }
        for (String id : wanted) {
            if (own.stream().noneMatch(pack -> pack.id().equals(id))) {
                throw new ApiException(
                        ErrorCode.INVALID_VALUE,
                        "The world has no version of its own of the pack " + Text.quote(id)
                                + ". Packs can only be taken out of 'ownPacks'.");
            }
        }
        return own.stream().filter(pack -> wanted.contains(pack.id())).toList();
    }

    /** It opens no world. A built-in generator needs no packs either: it is given placeholders for its blocks. */
    @Nullable
    Pos spawn(WorldSettings world) {
        if (WorldGenerators.isFromPack(world.generator())) {
            return packSpawn(world);
        }
        List<String> names = new ArrayList<>(List.of(BlockDefinition.AIR.name()));
        names.addAll(Generators.requiredBlocks(world.generator()));
        return Generators.create(world.generator(), world.seed(), world.height(), new BlockTable(names, Catalog.of()))
                .spawn();
    }

    /** Null for a closed world whose packs are gone. */
    private @Nullable Pos packSpawn(WorldSettings world) {
        WorldHost host = worlds.ifOpen(world.name());
        try {
            return host != null
                    ? host.generator().spawn()
                    : generators.spawn(world, library.resolve(world.packs(), world.ownPacks()));
        } catch (ApiException e) {
            if (e.code() == ErrorCode.UNKNOWN_PACK || e.code() == ErrorCode.PACK_INVALID) {
                return null;
            }
            throw e;
        }
    }

    private void switchPacks(String name, List<String> packs, List<PackVersion> own) {
        WorldHost host;
        try {
            host = worlds.host(name);
        } catch (ApiException e) {
            if (e.code() == ErrorCode.UNKNOWN_PACK || e.code() == ErrorCode.PACK_INVALID) {
                // Its packs went before it first opened, and the new list is the mend.
                return;
            }
            throw e;
        }
        worlds.switchPacks(host, packs, own);
    }

    private List<String> ids(LoadedContent packs) {
        return packs.versions().stream().map(PackVersion::id).toList();
    }

    private static Height height(NewWorld request) {
        try {
            return new Height(
                    Objects.requireNonNullElse(request.minY(), Height.DEFAULT.minY()),
                    Objects.requireNonNullElse(request.maxY(), Height.DEFAULT.maxY()));
        } catch (IllegalArgumentException e) {
            throw new ApiException(ErrorCode.INVALID_VALUE, e.getMessage() + ".", e);
        }
    }
}
