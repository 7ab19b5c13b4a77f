package dev.voxelyard.service.socket;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.Hold;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.LinkedHashMap;
import java.util.Map;

/** The subscriptions of one connection. A small one also keeps its area ticking. */
final class Subscriptions implements Connection.Attachment {
    private static final int MAX_SUBSCRIPTIONS = 64;

    /** Larger boxes are for following changes anywhere, and must not make the world generate all that they cover. */
    private static final int MAX_ACTIVE_COLUMNS = 1024;

    private final Connection connection;
    private final Hold hold;
    private final Map<Integer, Subscription> byId = new LinkedHashMap<>();
    private int lastId;

    Subscriptions(Connection connection, Hold hold) {
        this.connection = connection;
        this.hold = hold;
    }

    synchronized Subscription add(CellBox box) {
        if (byId.size() == MAX_SUBSCRIPTIONS) {
            throw new ApiException(
                    ErrorCode.LIMIT_EXCEEDED,
                    "A connection has at most " + MAX_SUBSCRIPTIONS + " subscriptions. End one with 'unsubscribe'.");
        }
        Subscription subscription = new Subscription(++lastId, box, connection);
        byId.put(lastId, subscription);
        moveHold();
        return subscription;
    }

    /** False if there is no such subscription. */
    synchronized boolean remove(int id) {
        Subscription subscription = byId.remove(id);
        if (subscription != null) {
            subscription.cancel();
            moveHold();
        }
        return subscription != null;
    }

    @Override
    public synchronized void close() {
        byId.values().forEach(Subscription::cancel);
        byId.clear();
        hold.close();
    }

    private void moveHold() {
        LongSet columns = new LongLinkedOpenHashSet();
        for (Subscription subscription : byId.values()) {
            if (columns.size() + subscription.box().columnCount() <= MAX_ACTIVE_COLUMNS) {
                subscription.box().forEachColumn(columns::add);
            }
        }
        hold.moveTo(columns);
    }
}
