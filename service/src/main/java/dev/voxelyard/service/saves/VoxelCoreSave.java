package dev.voxelyard.service.saves;

import dev.voxelyard.content.FoundPacks;
import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.files.Folder;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.text.LenientJson;
import dev.voxelyard.content.text.Toml;
import dev.voxelyard.engine.entity.EntityCatalog;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.store.PackVersion;
import dev.voxelyard.engine.store.WorldHead;
import dev.voxelyard.engine.store.WorldPiece;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.scripting.generation.PackGenerators;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.archives.Intake;
import dev.voxelyard.service.archives.Notes;
import dev.voxelyard.service.archives.Source;
import dev.voxelyard.service.packs.PackLibrary;
import dev.voxelyard.service.scripts.WorldGenerators;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The folder of a VoxelCore world. What belongs to a pack that is not there is kept by name, and comes back with it. */
public final class VoxelCoreSave implements Source {
    static final String PACKS = "content";

    private static final String WORLD = "world.json";
    private static final String INDICES = "indices.json";
    private static final String PLAYERS = "player.json";
    private static final String RULES = "rules.toml";
    private static final String DEFAULT_GENERATOR = "core:default";

    private final Folder top;
    private final Intake intake;
    private final Notes notes;
    private final Value world;
    private final Indices indices;
    private EntityCatalog entityTypes = EntityCatalog.EMPTY;

    public VoxelCoreSave(Folder top, Intake intake, Notes notes) throws IOException {
        this.top = top;
        this.intake = intake;
        this.notes = notes;
        this.world = json(WORLD);
        Value names = json(INDICES);
        this.indices = Reading.of(INDICES, () -> new Indices(names));
    }

    public static boolean isIn(Folder folder) throws IOException {
        return Intake.file(folder, WORLD).isPresent()
                && Intake.file(folder, INDICES).isPresent();
    }

    @Override
    public List<Pack> packs() throws IOException {
        Optional<Folder> folder = Intake.folder(top, PACKS);
        if (folder.isEmpty()) {
            return List.of();
        }
        FoundPacks found = intake.packs(folder.get());
        found.errors().forEach(error -> notes.add("A pack in the save is left out: " + error.describe() + "."));
        return found.packs();
    }

    @Override
    public WorldHead head(String name, PackLibrary library, List<PackVersion> own) throws IOException {
        LoadedContent content = library.resolve(usablePacks(library, own), own);
        entityTypes = content.entities();
        List<String> ids = content.packs().stream().map(Pack::id).toList();
        noteMissingBlocks(content);
        WorldSettings settings = Reading.of(
                WORLD,
                () -> new WorldSettings(
                        name,
                        generator(content),
                        world.get("seed").whole(0),
                        Height.DEFAULT,
                        "large",
                        false,
                        false,
                        ids,
                        List.of(),
                        own));
        return new WorldHead(settings, 0, 0, indices.blockNames(), content.versions());
    }

    @Override
    public void read(Consumer<WorldPiece> pieces) throws IOException {
        SavedRecords records = Reading.of(WORLD, () -> new SavedRecords(world, indices, entityTypes, intake, notes));
        new SavedChunks(intake, notes, indices, records, pieces).read(top);
        Value players = json(PLAYERS);
        if (players.exists()) {
            Reading.of(PLAYERS, () -> records.addPlayers(players));
        }
        String rules = text(RULES);
        records.addRules(Reading.of(RULES, () -> Toml.parse(rules)));
        records.addFiles(top, "");
        Reading.of(WORLD, records::finish).forEach((key, value) -> pieces.accept(new WorldPiece.OfRecord(key, value)));
    }

    /** Without a list, as in the earliest saves, a world runs the base pack. */
    private List<String> usablePacks(PackLibrary library, List<PackVersion> own) throws IOException {
        String list = text("packs.list");
        List<String> listed = (list.isEmpty() ? Pack.BASE : list)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.equals("core"))
                .distinct()
                .toList();
        List<String> usable = new ArrayList<>();
        for (String id : listed) {
            library.obstacle(id, own)
                    .ifPresentOrElse(
                            obstacle -> notes.add("The world runs without the pack " + Text.quote(id)
                                    + ". What belongs to it is kept: install it, and add it to the world's 'packs'. "
                                    + obstacle),
                            () -> usable.add(id));
        }
        return usable;
    }

    private void noteMissingBlocks(LoadedContent content) {
        Set<String> missing = new LinkedHashSet<>(indices.blockNames());
        content.catalog().blocks().forEach(block -> missing.remove(block.name()));
        if (!missing.isEmpty()) {
            notes.add("No pack defines these block types, which are placeholders: " + String.join(", ", missing) + ".");
        }
    }

    /** Another generator in its place would store the wrong land for good. */
    private String generator(LoadedContent content) {
        String named = world.get("generator").text(world.get("environment").text(""));
        String generator = WorldGenerators.isFromPack(named) ? named : DEFAULT_GENERATOR;
        if (!PackGenerators.names(content).contains(generator)) {
            notes.add("No pack has the generator " + Text.quote(generator)
                    + ". Until one does, only the saved chunks can be used.");
        }
        return generator;
    }

    private Value json(String name) throws IOException {
        if (Intake.file(top, name).isEmpty()) {
            return new Value(name, null);
        }
        String text = text(name);
        return Reading.of(name, () -> new Value(name, LenientJson.parseObject(text)));
    }

    private String text(String name) throws IOException {
        Optional<Folder.Entry> file = Intake.file(top, name);
        return file.isEmpty() ? "" : intake.text(file.get());
    }
}
