package dev.voxelyard.service.archives;

import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldDirectory;
import dev.voxelyard.engine.store.WorldHead;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.ServerFacts;
import dev.voxelyard.persistence.world.WorldLoader;
import dev.voxelyard.persistence.world.WorldSnapshot;
import dev.voxelyard.service.access.Access;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.packs.PackImports;
import dev.voxelyard.service.packs.PackLibrary;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Copies a world out of the database: to an archive, or to a fork. Its writers go on meanwhile. */
@Component
public final class WorldCopies {
    private static final Logger LOG = LoggerFactory.getLogger(WorldCopies.class);
    private static final String SERVER_ID = "server-id";
    private static final int AT_ONCE = 2;
    private static final long PATIENCE_SECONDS = 30;

    private final Database database;
    private final WorldDirectory directory;
    private final Worlds worlds;
    private final PackLibrary library;
    private final PackImports packs;
    private final ServerFacts facts;
    private final Semaphore turns = new Semaphore(AT_ONCE, true);

    WorldCopies(
            Database database,
            WorldDirectory directory,
            Worlds worlds,
            PackLibrary library,
            PackImports packs,
            ServerFacts facts) {
        this.database = database;
        this.directory = directory;
        this.worlds = worlds;
        this.library = library;
        this.packs = packs;
        this.facts = facts;
    }

    /** A new world, and what its maker should know of it. */
    public record Copy(StoredWorld world, List<String> notes) {}

    /** Copies hold connections for long, so they take turns, and leave the rest of the pool to the worlds. */
    public <T> T inTurn(Supplier<T> copying) {
        try {
            if (!turns.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new ApiException(ErrorCode.OVERLOADED, "Other worlds are being copied. Try again shortly.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ApiException(ErrorCode.UNAVAILABLE, "The service is stopping. Try again shortly.", e);
        }
        try {
            return copying.get();
        } finally {
            turns.release();
        }
    }

    /** Has an open world commit what it stores only at checkpoints: where its entities are, and what scripts save. */
    public void settle(String name) {
        // A world that cannot save is the one that most needs a copy of what it has committed.
        worlds.checkpoint(name)
                .handle((done, problem) -> true)
                .completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    /** Writes a world's archive to a file, and gives the number of damaged things that it lacks. */
    public long archive(StoredWorld world, Path file) {
        Notes damage = new Notes();
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            ArchiveWriter writer = new ArchiveWriter(zip, damage);
            writer.finish(snapshot(world, writer::writePieces), library, packs, serverId());
        } catch (IOException | UncheckedIOException e) {
            throw new ApiException(ErrorCode.OVERLOADED, "The server has no room for the archive.", e);
        }
        if (damage.count() > 0) {
            LOG.warn(
                    "The archive of world {} lacks {} damaged parts",
                    world.settings().name(),
                    damage.count());
        }
        return damage.count();
    }

    /** Call it within a transaction. Without {@code isPublic}, the fork is as visible as its source. */
    public Copy fork(StoredWorld source, String name, @Nullable Boolean isPublic) {
        return snapshot(source, snapshot -> {
            WorldHead head = snapshot.head();
            StoredWorld made = create(head.settings()
                    .named(
                            name,
                            Objects.requireNonNullElse(isPublic, head.settings().isPublic())));
            Notes damage = new Notes();
            WorldLoader loader = new WorldLoader(database, made.id(), head);
            snapshot.read(loader, damage::add);
            loader.finish();
            return new Copy(directory.find(name).orElseThrow(), damage.list());
        });
    }

    StoredWorld create(WorldSettings settings) {
        return directory.create(settings).orElseThrow(() -> Access.worldExists(settings.name()));
    }

    String serverId() {
        facts.putIfAbsent(SERVER_ID, UUID.randomUUID().toString());
        return facts.get(SERVER_ID).orElseThrow();
    }

    private <T> T snapshot(StoredWorld world, Function<WorldSnapshot, T> reader) {
        return WorldSnapshot.take(database, world.id(), reader)
                .orElseThrow(() -> Access.worldNotFound(world.settings().name()));
    }
}
