package dev.voxelyard.scripting.voxelcore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.pack.LoadOrder;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.engine.world.Behaviour;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.Feature;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptLimits;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptSetup;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A world with scripts and no host: it takes each step as the host's writer does. Columns 0,0 to 1,1 are loaded. */
public final class ScriptedWorld {
    /** Small budgets, so that endless loops end soon, and a chain that fits the stack of a test's thread. */
    public static final ScriptLimits LIMITS = new ScriptLimits(40, 400, 16L << 20, 1L << 20, 60);

    private final List<LogLine> log = new ArrayList<>();
    private final LongSet active = new LongLinkedOpenHashSet();
    private final World world;
    private final ScriptSetup setup;
    private WorldScripts scripts;
    private long revision;
    private long nanos;

    public ScriptedWorld(ScriptLimits limits, List<Pack> packs) {
        Map<String, Pack> byId = new LinkedHashMap<>();
        packs.forEach(pack -> byId.put(pack.id(), pack));
        LoadedContent content = LoadedContent.load(LoadOrder.of(List.copyOf(byId.keySet()), byId));
        world = new World(Height.DEFAULT, new BlockTable(content.catalog()));
        for (int column = 0; column < 4; column++) {
            world.grid().add(new Column(column & 1, column >> 1, Height.DEFAULT));
        }
        WorldSettings settings = new WorldSettings(
                "test", "empty", 42, Height.DEFAULT, "large", false, false, List.copyOf(byId.keySet()), List.of());
        setup = new ScriptSetup(world, settings, content, limits, log::add, () -> nanos);
        Entities.of(world).use(content.entities());
        scripts = open(true);
    }

    /** A world of one pack, {@code demo}, whose files are given as path, text, path, text and so on. */
    public static ScriptedWorld withPack(Path scratch, String... files) {
        return new ScriptedWorld(LIMITS, List.of(writePack(scratch, "demo", files)));
    }

    public static Pack writePack(Path scratch, String id, String... files) {
        Path folder = scratch.resolve(id);
        write(folder.resolve("package.json"), "{\"id\": \"" + id + "\", \"title\": \"Test\", \"version\": \"1.0\"}");
        for (int index = 0; index < files.length; index += 2) {
            write(folder.resolve(files[index]), files[index + 1]);
        }
        return packsIn(folder).get(0);
    }

    public static List<Pack> packsIn(Path folder) {
        return PackFinder.find(folder, PackLimits.DEFAULT).packs();
    }

    public World world() {
        return world;
    }

    public WorldScripts scripts() {
        return scripts;
    }

    public long revision() {
        return revision;
    }

    public List<LogLine> log() {
        return log;
    }

    public List<String> messages(LogLine.Level level) {
        return log.stream()
                .filter(line -> line.level() == level)
                .map(LogLine::message)
                .toList();
    }

    /** The lines printed since the last call. It fails if an error was logged. */
    public List<String> printed() {
        assertThat(messages(LogLine.Level.ERROR)).isEmpty();
        List<String> lines = messages(LogLine.Level.INFO);
        log.clear();
        return lines;
    }

    /** Runs a chunk, and gives its result. */
    public @Nullable Object lua(String code) {
        return operation(() -> scripts.run(code)).value();
    }

    /** Runs a chunk that must fail. */
    public ScriptFailure failure(String code) {
        return assertThatExceptionOfType(ScriptFailure.class)
                .as(code)
                .isThrownBy(() -> lua(code))
                .actual();
    }

    /** Seals what some work writes, or undoes it if the work throws. */
    public <T> T operation(Supplier<T> work) {
        T result;
        try {
            result = work.get();
        } catch (RuntimeException e) {
            world.undo();
            world.features().all().forEach(feature -> feature.operationEnded(false));
            scripts.operationEnded(false);
            throw e;
        }
        seal(scripts);
        return result;
    }

    public void activate(int cx, int cz) {
        active.add(ColumnKey.of(cx, cz));
        scripts.columnActivated(world.grid().column(ColumnKey.of(cx, cz)), false);
        seal(scripts);
    }

    public void deactivate(int cx, int cz) {
        active.remove(ColumnKey.of(cx, cz));
        scripts.columnDeactivated(world.grid().column(ColumnKey.of(cx, cz)));
        seal(scripts);
    }

    public void tick(int count) {
        for (int tick = 0; tick < count; tick++) {
            nanos += 50_000_000;
            scripts.tick(active);
            seal(scripts);
        }
    }

    /** Closes the scripts, and starts new ones on the same cells and records. */
    public void reopen() {
        scripts.saving();
        scripts.closing();
        seal(scripts);
        active.clear();
        scripts = open(false);
    }

    private WorldScripts open(boolean isNew) {
        world.use(world.blocks(), BlockEvents.NONE);
        WorldScripts loaded = WorldScripts.load(setup);
        world.use(world.blocks(), loaded);
        loaded.opened(isNew);
        seal(loaded);
        return loaded;
    }

    private void seal(Behaviour behaviour) {
        world.features().all().forEach(Feature::flush);
        ChangeSet changes = world.changes(revision + 1, Instant.EPOCH, "test");
        if (changes != null) {
            revision++;
            behaviour.changed(changes);
        }
        world.seal();
        world.features().all().forEach(feature -> feature.operationEnded(true));
        behaviour.operationEnded(true);
    }

    private static void write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
