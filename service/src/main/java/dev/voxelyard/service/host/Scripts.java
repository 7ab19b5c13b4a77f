package dev.voxelyard.service.host;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.engine.world.Behaviour;
import dev.voxelyard.engine.world.Feature;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.Objects;

/** Takes a world's {@link Behaviour} and features through their life: start, change of packs, and stop. It belongs to the writer. */
final class Scripts {
    /** Scripts within this size run on while others have spent the budget. */
    private static final long ALWAYS_GRANTED_BYTES = 8 << 20;

    private final Writer writer;
    private final Residency residency;
    private final LongSet activeColumns;
    private final HostServices services;
    private long charged;
    private volatile long behaviourBytes;

    Scripts(Writer writer, Residency residency, LongSet activeColumns, HostServices services) {
        this.writer = writer;
        this.residency = residency;
        this.activeColumns = activeColumns;
        this.services = services;
    }

    void start(WorldHost host, boolean isNew) {
        StoredWorld stored = host.stored();
        WorldContent content = host.content();
        services.features().forEach(installer -> writer.run("open", () -> installer.opened(host, writer.world())));
        writer.run("open", () -> {
            writer.use(
                    content.blocks(),
                    services.behaviours().create(writer.world(), stored, content.packs(), false, this::hold));
            writer.behaviour().opened(isNew);
        });
    }

    /**
     * The old scripts save first, so that the new ones read what they kept. If the new fail to load, the old run on.
     *
     * @param accepted runs once the new have loaded, before any watcher hears of them
     */
    void replace(StoredWorld stored, WorldContent old, WorldContent next, Runnable accepted) {
        Behaviour previous = writer.behaviour();
        save();
        Behaviour loaded;
        try {
            writer.use(next.blocks(), Behaviour.NONE);
            loaded = services.behaviours().create(writer.world(), stored, next.packs(), true, this::hold);
        } catch (RuntimeException | Error e) {
            writer.undo();
            writer.use(old.blocks(), previous);
            throw e;
        }
        accepted.run();
        // Watchers must have the new table before any change set that the new scripts make.
        writer.announce(watcher -> watcher.contentChanged(next));
        writer.run("open", () -> {
            writer.use(next.blocks(), previous);
            previous.closing();
            writer.use(next.blocks(), loaded);
            services.features().forEach(installer -> installer.contentChanged(next, writer.world()));
            loaded.opened(false);
            activeColumns.forEach(this::activate);
        });
    }

    /** The scripts run on, with more blocks. */
    void extend(WorldContent next) {
        writer.announce(watcher -> watcher.contentChanged(next));
        writer.use(next.blocks(), writer.behaviour());
        writer.run("open", () -> {
            services.features().forEach(installer -> installer.contentChanged(next, writer.world()));
            writer.behaviour().blocksAdded();
        });
    }

    void activeColumnsChanged(LongList activated, LongList deactivated) {
        writer.run("tick", () -> {
            deactivated.forEach((long key) -> writer.behaviour().columnDeactivated(column(key)));
            activated.forEach(this::activate);
        });
    }

    void settingsChanged(WorldSettings settings) {
        writer.run(
                "settings",
                () -> services.features().forEach(installer -> installer.settingsChanged(settings, writer.world())));
    }

    void save() {
        writer.run("save", () -> {
            writer.behaviour().saving();
            features().forEach(Feature::saving);
        });
    }

    void stop() {
        writer.run("save", () -> {
            writer.behaviour().saving();
            writer.behaviour().closing();
            features().forEach(Feature::saving);
        });
    }

    /** Brings the memory budget up to date with what the scripts, their records and the generator hold. */
    void weigh(Generator generator) {
        behaviourBytes = writer.behaviour().heapBytes();
        charge(generator.heapBytes()
                + behaviourBytes
                + writer.world().records().heapBytes()
                + features().stream().mapToLong(Feature::heapBytes).sum());
    }

    /** What the scripts held when they were last weighed. Any thread may ask. */
    long behaviourBytes() {
        return behaviourBytes;
    }

    void release() {
        features().forEach(Feature::closed);
        charge(0);
    }

    /** One chunk can grow by its whole limit between two weighings, so scripts ask as they grow. */
    private boolean hold(long bytes) {
        long more = bytes - behaviourBytes;
        if (more <= 0 || bytes <= ALWAYS_GRANTED_BYTES) {
            services.budget().charge(more);
        } else if (!services.budget().tryCharge(more)) {
            return false;
        }
        charged += more;
        behaviourBytes = bytes;
        return true;
    }

    private List<Feature> features() {
        return writer.world().features().all();
    }

    private void activate(long key) {
        writer.behaviour().columnActivated(column(key), residency.isStored(key));
    }

    private Column column(long key) {
        return Objects.requireNonNull(writer.world().grid().column(key));
    }

    private void charge(long bytes) {
        services.budget().charge(bytes - charged);
        charged = bytes;
    }
}
