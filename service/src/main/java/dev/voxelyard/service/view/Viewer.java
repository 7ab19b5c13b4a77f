package dev.voxelyard.service.view;

import dev.voxelyard.protocol.view.Frames;
import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.service.host.Hold;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongIterator;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** One client's view of a scene: what it wants, what it holds, and what it is owed. It belongs to the scene's executor. */
final class Viewer {
    /** So that an edit never waits long behind the encoding of new columns. */
    private static final int COLUMNS_PER_PASS = 16;

    final ViewClient client;
    final ColumnLoader.Turn turn = new ColumnLoader.Turn();
    final EntityFeed entities = new EntityFeed();

    private final Hold hold;
    private final LongPredicate inWorld;
    private final Updates updates = new Updates();
    private final LongSet held = new LongOpenHashSet();
    private final LongList unloads = new LongArrayList();

    /** The view's columns that the client lacks, the nearest first. */
    private final LongLinkedOpenHashSet unsent = new LongLinkedOpenHashSet();

    /** All that the client holds or will be sent, with the ring of columns that their light depends on. */
    private LongSet needed = LongSet.of();

    private ViewArea area;
    private boolean moved = true;
    private boolean owesReset = true;
    private boolean owesComplete;
    /** Whether entities took the last of the window, so that a column goes first next time. */
    private boolean crowdedOut;

    private String sentAssets = "";

    Viewer(ViewClient client, ViewArea area, Hold hold, LongPredicate inWorld) {
        this.client = client;
        this.area = area;
        this.hold = hold;
        this.inWorld = inWorld;
    }

    ViewArea area() {
        return area;
    }

    LongLinkedOpenHashSet unsent() {
        return unsent;
    }

    /** Takes effect in the next pass, so of many quick moves only the last costs anything. */
    void moveTo(ViewArea next) {
        area = next;
        moved = true;
    }

    /** Forgets what the client holds, so that it is sent everything again. */
    void reset() {
        held.clear();
        unloads.clear();
        updates.clear();
        entities.clear();
        owesReset = true;
        moved = true;
    }

    /** Starts over on a scene's new columns, which know nothing of what it needed from the old ones. */
    void resynchronise() {
        needed = LongSet.of();
        reset();
    }

    /** Works out what a move has changed. */
    void aim(SceneColumns columns) {
        if (!moved) {
            return;
        }
        moved = false;
        owesComplete = true;
        for (LongIterator keys = held.iterator(); keys.hasNext(); ) {
            long key = keys.nextLong();
            if (!area.keeps(key)) {
                keys.remove();
                updates.forget(key);
                unloads.add(key);
            }
        }
        unsent.clear();
        area.columns().forEach((long key) -> {
            if (inWorld.test(key) && !held.contains(key)) {
                unsent.add(key);
            }
        });
        LongSet next = new LongOpenHashSet(needed.size());
        held.forEach((long key) -> SceneColumns.forEachAround(key, next::add));
        unsent.forEach((long key) -> SceneColumns.forEachAround(key, next::add));
        columns.changeNeeds(needed, next);
        needed = next;
        hold.moveTo(held);
    }

    /** Sends what the window allows, and says whether another pass could send more at once. */
    boolean send(Changes changes, SceneColumns columns, SceneEntities seen, ViewFrame.Header header, long revision) {
        Window window = client.window();
        boolean current = sendHeader(header, window) && sendUnloads(window);
        updates.note(changes, held);
        if (current) {
            updates.send(columns, revision, window);
        }
        updates.endPass(changes);
        if (current && updates.isEmpty() && window.isOpen()) {
            if (crowdedOut && !unsent.isEmpty() && columns.isReady(unsent.firstLong())) {
                sendColumn(columns, window);
            }
            crowdedOut = window.isOpen();
            entities.send(seen, area, window);
            crowdedOut &= !window.isOpen();
        }
        for (int sent = 0; current && updates.isEmpty() && window.isOpen(); sent++) {
            if (unsent.isEmpty()) {
                sendComplete(window);
                return false;
            }
            if (!columns.isReady(unsent.firstLong())) {
                return false;
            }
            if (sent == COLUMNS_PER_PASS) {
                return true;
            }
            sendColumn(columns, window);
        }
        return false;
    }

    /** Lets go of the world's columns, and of the scene's if it still has any. */
    void leave(@Nullable SceneColumns columns) {
        hold.close();
        if (columns != null) {
            columns.changeNeeds(needed, LongSet.of());
        }
    }

    private void sendColumn(SceneColumns columns, Window window) {
        long key = unsent.removeFirstLong();
        held.add(key);
        window.send(columns.columnFrame(key));
    }

    private boolean sendHeader(ViewFrame.Header header, Window window) {
        if (!owesReset && sentAssets.equals(header.assets())) {
            return true;
        }
        if (!window.isOpen()) {
            return false;
        }
        window.send(Frames.header(new ViewFrame.Header(owesReset, header.height(), header.spawn(), header.assets())));
        owesReset = false;
        sentAssets = header.assets();
        return true;
    }

    private boolean sendUnloads(Window window) {
        if (!unloads.isEmpty() && window.isOpen()) {
            window.send(Frames.unload(unloads.toLongArray()));
            unloads.clear();
        }
        return unloads.isEmpty();
    }

    private void sendComplete(Window window) {
        if (owesComplete) {
            owesComplete = false;
            hold.moveTo(held);
            window.send(Frames.complete(area));
        }
    }
}
