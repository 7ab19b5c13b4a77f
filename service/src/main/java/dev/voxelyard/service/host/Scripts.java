package dev.voxelyard.service.host;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.world.Behaviour;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Objects;

/** Takes a world's {@link Behaviour} through its life: start, change of packs, and stop. It belongs to the writer. */
final class Scripts {
    private final Writer writer;
    private final Residency residency;
    private final LongSet activeColumns;
    private final HostServices services;
    private long charged;

    Scripts(Writer writer, Residency residency, LongSet activeColumns, HostServices services) {
        this.writer = writer;
        this.residency = residency;
        this.activeColumns = activeColumns;
        this.services = services;
    }

    void start(StoredWorld stored, WorldContent content, boolean isNew) {
        writer.run("open", () -> {
            writer.use(content.blocks(), services.behaviours().create(writer.world(), stored, content.packs(), false));
            writer.behaviour().opened(isNew);
        });
    }

    /** The old scripts save first, so that the new ones read what they kept. If the new fail to load, the old run on. */
    void replace(StoredWorld stored, WorldContent old, WorldContent next) {
        Behaviour previous = writer.behaviour();
        writer.run("save", previous::saving);
        Behaviour loaded;
        try {
            writer.use(next.blocks(), Behaviour.NONE);
            loaded = services.behaviours().create(writer.world(), stored, next.packs(), true);
        } catch (RuntimeException | Error e) {
            writer.world().undo();
            writer.use(old.blocks(), previous);
            throw e;
        }
        // Watchers must have the new table before any change set that the new scripts make.
        writer.announce(watcher -> watcher.contentChanged(next));
        writer.run("open", () -> {
            writer.use(next.blocks(), previous);
            previous.closing();
            writer.use(next.blocks(), loaded);
            loaded.opened(false);
            activeColumns.forEach(this::activate);
        });
    }

    void activeColumnsChanged(LongList activated, LongList deactivated) {
        writer.run("tick", () -> {
            deactivated.forEach((long key) -> writer.behaviour().columnDeactivated(column(key)));
            activated.forEach(this::activate);
        });
    }

    void stop() {
        writer.run("save", () -> {
            writer.behaviour().saving();
            writer.behaviour().closing();
        });
    }

    /** Brings the memory budget up to date with what the scripts and their records hold. */
    void weigh() {
        charge(writer.behaviour().heapBytes() + writer.world().records().heapBytes());
    }

    void release() {
        charge(0);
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
