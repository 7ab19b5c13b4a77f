package dev.voxelyard.service.players;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.player.Trait;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.Feature;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.host.Hold;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.WorldWatcher;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hosts one world's players. It holds the columns around the present ones, keeps the world open for them, and lets any
 * thread see roughly where a player is. All but {@link #find} belongs to the writer.
 */
final class PlayerHub implements Feature, WorldWatcher {
    private static final long IDLE_CHECK_SECONDS = 1;
    private static final Origin ORIGIN = Origin.internal("players");

    private final WorldHost host;
    private final Players players;
    private final int radius;
    private final ScheduledExecutorService timer;
    private final Runnable forget;
    private final Map<Long, Player> published = new ConcurrentHashMap<>();
    private final Map<Long, Area> areas = new HashMap<>();
    private @Nullable ScheduledFuture<?> idleChecks;

    PlayerHub(WorldHost host, Players players, int radius, ScheduledExecutorService timer, Runnable forget) {
        this.host = host;
        this.players = players;
        this.radius = radius;
        this.timer = timer;
        this.forget = forget;
    }

    /** Runs work of the server's own on a world's players. If the world has closed, there is none left to do. */
    static void run(WorldHost host, Consumer<Players> work) {
        var unused = host.submit(new Operation<>(ORIGIN, LongSet.of(), world -> {
            work.accept(Players.of(world));
            return true;
        }));
    }

    /** The player as the last operation left it. */
    @Nullable
    Player find(long id) {
        return published.get(id);
    }

    void changed(long id) {
        Player player = players.find(id);
        published.compute(id, (same, old) -> player);
        if (player != null && player.present()) {
            areas.computeIfAbsent(id, same -> new Area(host.hold(columns -> {})))
                    .follow(player);
        } else if (areas.containsKey(id)) {
            areas.remove(id).hold.close();
        }
        if (areas.isEmpty()) {
            stopWatching();
        } else if (idleChecks == null) {
            var unused = host.watch(this);
            idleChecks = timer.scheduleWithFixedDelay(
                    () -> run(host, all -> all.presence().dismissIdle()),
                    IDLE_CHECK_SECONDS,
                    IDLE_CHECK_SECONDS,
                    TimeUnit.SECONDS);
        }
    }

    @Override
    public void committed(ChangeSet changes, BlockTable blocks) {}

    @Override
    public void closed(ApiException reason) {}

    @Override
    public void closed() {
        stopWatching();
        forget.run();
    }

    private void stopWatching() {
        if (idleChecks != null) {
            idleChecks.cancel(false);
            idleChecks = null;
            host.unwatch(this);
        }
    }

    private final class Area {
        private final Hold hold;
        private @Nullable CellBox held;

        Area(Hold hold) {
            this.hold = hold;
        }

        void follow(Player player) {
            Pos cell = player.cell();
            CellBox box = player.has(Trait.LOADING_CHUNKS)
                    ? CellBox.ofSection(cell.x() >> 4, 0, cell.z() >> 4).grown(16 * radius)
                    : null;
            if (!Objects.equals(box, held)) {
                held = box;
                hold.moveTo(box == null ? LongSet.of() : Operation.columnsOf(box));
            }
        }
    }
}
