package dev.voxelyard.service.saves;

import dev.voxelyard.content.files.Folder;
import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.entity.EntityCatalog;
import dev.voxelyard.engine.entity.EntityState;
import dev.voxelyard.engine.entity.ImportedEntities;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.player.Gaze;
import dev.voxelyard.engine.player.ImportedPlayers;
import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.Profile;
import dev.voxelyard.engine.player.Stance;
import dev.voxelyard.engine.player.Trait;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.Records;
import dev.voxelyard.scripting.voxelcore.file.FilePath;
import dev.voxelyard.scripting.voxelcore.file.WorldDevice;
import dev.voxelyard.scripting.voxelcore.world.RulesLibrary;
import dev.voxelyard.scripting.voxelcore.world.WorldClock;
import dev.voxelyard.scripting.voxelcore.world.WorldTime;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Text;
import dev.voxelyard.service.archives.Intake;
import dev.voxelyard.service.archives.Notes;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Gathers what a save holds beside its cells: players, entities, rules, the time, and the files of its scripts. */
final class SavedRecords {
    private static final Set<String> ENGINE_FILES = Set.of(
            "world.json", "indices.json", "player.json", "resources.json", "packs.list", "rules.toml", "preview.png");
    private static final Vec3 ZERO = new Vec3(0, 0, 0);

    /** Lua holds ids as doubles. */
    private static final long ID_BOUND = 1L << 52;

    private final Records records = new Records();
    private final Map<Long, EntityState> entities = new TreeMap<>();
    private final LongSet inventoryIds = new LongOpenHashSet();
    private final Value world;
    private final Indices indices;
    private final EntityCatalog catalog;
    private final Intake intake;
    private final Notes notes;
    private long nextInventory;
    private long entityBytes;
    private long fileBytes;

    SavedRecords(Value world, Indices indices, EntityCatalog catalog, Intake intake, Notes notes) {
        this.world = world;
        this.indices = indices;
        this.catalog = catalog;
        this.intake = intake;
        this.notes = notes;
        this.nextInventory = Math.max(1, id(world.get("next-inventory-id"), 2));
        Value time = world.get("time");
        WorldClock.restore(
                records,
                new WorldTime(
                        time.get("day-time").number(WorldTime.START.dayTime()),
                        Math.abs(time.get("day-time-speed").number(1)),
                        time.get("total-time").number(0)));
        ImportedPlayers.useId(records, id(world.get("next-player-id"), 0) - 1);
    }

    /** It keeps its id, which scripts may have stored, unless it has none or another has it too, as in old saves. */
    Inventory inventory(Value saved) {
        long id = id(saved.get("id"), 0);
        if (id == Inventory.NO_ID || inventoryIds.contains(id)) {
            id = nextInventory;
        }
        inventoryIds.add(id);
        nextInventory = Math.max(nextInventory, id + 1);
        return indices.inventory(saved, id);
    }

    /** Takes a chunk's entities, and gives the number so far. */
    int addEntities(Value chunk) {
        for (Value saved : chunk.get("data").list()) {
            try {
                EntityState entity = SavedEntities.read(saved, catalog, intake::take);
                // One that walked from chunk to chunk may have been saved in both.
                if (entity.id() > 0 && entity.id() < ID_BOUND && entities.putIfAbsent(entity.id(), entity) == null) {
                    entityBytes += entity.savedBytes();
                    intake.hold(entityBytes);
                }
            } catch (IllegalArgumentException e) {
                notes.add("An entity is left out: " + e.getMessage() + ".");
            }
        }
        intake.limits().check(Limit.ENTITIES, entities.size(), "The save");
        return entities.size();
    }

    /** Call it after the chunks, which hold the players' bodies. Early saves have one player, and no list. */
    int addPlayers(Value file) {
        List<Value> players = file.get("players").exists() ? file.get("players").list() : List.of(file);
        intake.limits().check(Limit.PLAYERS, players.size(), "The save");
        players.forEach(this::addPlayer);
        return players.size();
    }

    private void addPlayer(Value saved) {
        Vec3 pos = saved.get("position").vector(ZERO);
        Profile profile = new Profile(
                        saved.get("name").text(""),
                        0,
                        saved.get("interaction-distance").number(10),
                        saved.get("spawnpoint").vector(pos))
                .with(Trait.FLIGHT, saved.get("flight").flag(false))
                .with(Trait.NOCLIP, saved.get("noclip").flag(false))
                .with(Trait.SUSPENDED, saved.get("suspended").flag(false))
                .with(Trait.INFINITE_ITEMS, saved.get("infinite-items").flag(true))
                .with(
                        Trait.INSTANT_DESTRUCTION,
                        saved.get("instant-destruction").flag(true))
                .with(Trait.LOADING_CHUNKS, saved.get("loading-chunks").flag(true));
        // The earliest saves have no roll.
        double[] angles = Arrays.copyOf(
                saved.get("rotation").list().stream()
                        .mapToDouble(angle -> angle.number(0))
                        .toArray(),
                3);
        int slot = Math.floorMod(saved.get("chosen-slot").whole(0), Stance.HOTBAR_SLOTS);
        // A player who is away has no body here, and gets one with the same saved data on coming back.
        EntityState body = entities.remove(saved.get("entity").whole(Player.NO_ENTITY));
        ImportedPlayers.store(
                records,
                id(saved.get("id"), 0),
                profile,
                new Stance(pos, new Gaze(angles[0], angles[1], angles[2]), ZERO, false, false, slot),
                inventory(saved.get("inventory")).grownTo(Player.INVENTORY_SLOTS),
                body == null ? Map.of() : body.savedData());
    }

    void addRules(Map<String, Object> rules) {
        rules.forEach((name, value) -> {
            if (!RulesLibrary.restore(records, name, value)) {
                notes.add("The rule " + Text.quote(name) + " is not one that a world can hold, and is left out.");
            }
        });
    }

    /** Whatever the engine did not write, scripts did. */
    void addFiles(Folder folder, String prefix) throws IOException {
        for (Folder.Entry file : folder.files()) {
            if (!prefix.isEmpty() || !ENGINE_FILES.contains(file.name())) {
                addFile(prefix + file.name(), file);
            }
        }
        for (Folder child : folder.folders()) {
            String path = prefix + child.name();
            if (!SavedChunks.FOLDERS.contains(path) && !path.equals(VoxelCoreSave.PACKS)) {
                addFiles(child, path + "/");
            }
        }
    }

    private void addFile(String path, Folder.Entry file) throws IOException {
        if (file.size() > WorldDevice.MAX_FILE_BYTES) {
            notes.add("The file " + Text.quote(path) + " is too large for a script to read, and is left out.");
            return;
        }
        fileBytes += file.size();
        intake.limits().check(Limit.LUA_FILE_BYTES, fileBytes, "In its scripts' files, the save");
        records.put(WorldDevice.key(new FilePath("world", path)), new Blob(intake.read(file)));
    }

    Map<RecordKey, Blob> finish() {
        ImportedEntities.store(records, List.copyOf(entities.values()), id(world.get("next-entity-id"), 1) - 1);
        Inventories.startIdsAt(records, nextInventory);
        return records.all();
    }

    private static long id(Value saved, long absent) {
        long id = saved.whole(absent);
        if (id < 0 || id >= ID_BOUND) {
            throw new IllegalArgumentException("'" + saved.name() + "' is out of range");
        }
        return id;
    }
}
