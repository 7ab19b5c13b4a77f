package dev.voxelyard.service.archives;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.files.Folder;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.files.Zip;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.GridSize;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.WorldDirectory;
import dev.voxelyard.engine.store.WorldHead;
import dev.voxelyard.engine.store.WorldPiece;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.engine.terrain.Generators;
import dev.voxelyard.engine.world.Records;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.persistence.world.WorldLoader;
import dev.voxelyard.service.access.Access;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.packs.PackImports;
import dev.voxelyard.service.packs.PackLibrary;
import dev.voxelyard.service.saves.VoxelCoreSave;
import dev.voxelyard.service.scripts.WorldGenerators;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Makes a world of an uploaded archive or VoxelCore save. */
@Component
public final class WorldImports {
    private static final int MAX_WRAPPERS = 4;
    private static final int MAX_FILES = 1_000_000;

    private final Database database;
    private final WorldDirectory directory;
    private final WorldCopies copies;
    private final PackLibrary library;
    private final PackImports packs;
    private final Limits limits;

    WorldImports(
            Database database,
            WorldDirectory directory,
            WorldCopies copies,
            PackLibrary library,
            PackImports packs,
            Limits limits) {
        this.database = database;
        this.directory = directory;
        this.copies = copies;
        this.library = library;
        this.packs = packs;
        this.limits = limits;
    }

    /** Call it within a transaction, which then holds all of it, packs included. */
    public WorldCopies.Copy load(Path file, String name) {
        if (directory.find(name).isPresent()) {
            throw Access.worldExists(name);
        }
        try (Zip zip = Zip.open(file)) {
            Notes notes = new Notes();
            Intake intake = new Intake(limits);
            Folder top = top(zip.root(name, new PackLimits(Long.MAX_VALUE, MAX_FILES)));
            Source source = isArchive(top)
                    ? new ArchiveSource(top, intake, notes, copies.serverId())
                    : new VoxelCoreSave(top, intake, notes);
            List<PackVersion> kept = packs.keep(source.packs());
            WorldHead head = source.head(name, library, kept);
            check(head);
            long id = copies.create(head.settings()).id();
            WorldLoader loader = new WorldLoader(database, id, head);
            source.read(withinMemory(loader));
            loader.finish();
            WorldSettings settings = head.settings().withOwnPacks(packs.install(kept, notes::add));
            return new WorldCopies.Copy(directory.update(id, settings).orElseThrow(), notes.list());
        } catch (IOException | StoreException.Damaged e) {
            throw new ApiException(
                    ErrorCode.ARCHIVE_INVALID,
                    "The file is refused, and nothing was changed. " + Problem.printable(String.valueOf(e.getMessage()))
                            + ". Send a whole world archive, or a zipped VoxelCore save, as 'curl --data-binary"
                            + " @world.zip' does.",
                    e);
        }
    }

    /** The one folder that holds a world, however it is wrapped. */
    private static Folder top(Folder root) throws IOException {
        List<Folder> level = List.of(root);
        for (int depth = 0; depth <= MAX_WRAPPERS; depth++) {
            List<Folder> worlds = new ArrayList<>();
            List<Folder> below = new ArrayList<>();
            for (Folder folder : level) {
                if (isArchive(folder) || VoxelCoreSave.isIn(folder)) {
                    worlds.add(folder);
                }
                below.addAll(folder.folders());
            }
            if (worlds.size() > 1) {
                throw new IOException("It holds more than one world: "
                        + worlds.stream().map(Folder::name).collect(Collectors.joining(", ")));
            }
            if (!worlds.isEmpty()) {
                return worlds.get(0);
            }
            level = below;
        }
        throw new IOException("It holds no " + ArchiveManifest.FILE + ", and no world.json beside an indices.json");
    }

    private static boolean isArchive(Folder folder) throws IOException {
        return Intake.file(folder, ArchiveManifest.FILE).isPresent();
    }

    /** Refuses settings with which the world could not open. */
    private void check(WorldHead head) throws IOException {
        WorldSettings settings = head.settings();
        limits.checkKeptBoxes(settings.keepLoaded());
        GridSize grid = GridSize.ofLabel(settings.grid());
        if (grid == null) {
            throw new IOException("This release has no grid '" + settings.grid() + "'");
        }
        LoadedContent content = head.packs().isEmpty()
                ? library.resolve(settings.packs(), settings.ownPacks())
                : library.load(head.packs());
        try {
            BlockTable blocks = new BlockTable(head.blockNames(), grid.fit(content.catalog()));
            if (!WorldGenerators.isFromPack(settings.generator())) {
                Generators.create(settings.generator(), settings.seed(), settings.height(), blocks);
            }
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** An open world holds all its records in memory. */
    private Consumer<WorldPiece> withinMemory(Consumer<WorldPiece> loader) {
        AtomicLong recordBytes = new AtomicLong();
        return piece -> {
            if (piece instanceof WorldPiece.OfRecord record) {
                long held = recordBytes.addAndGet(Records.cost(record.key(), record.value()));
                limits.check(Limit.MEMORY_BYTES, held, "In its players, entities and files, the world");
            }
            loader.accept(piece);
        };
    }
}
