package dev.voxelyard.service.players;

import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.PlayerSetup;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.host.FeatureInstaller;
import dev.voxelyard.service.host.HostThreads;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;

/** Gives each open world its {@link PlayerHub}. */
@Component
final class PlayerHubs implements FeatureInstaller {
    private final Map<WorldHost, PlayerHub> hubs = new ConcurrentHashMap<>();
    private final Limits limits;
    private final HostThreads threads;

    PlayerHubs(Limits limits, HostThreads threads) {
        this.limits = limits;
        this.threads = threads;
    }

    @Override
    public void opened(WorldHost host, World world) {
        Players players = Players.of(world);
        PlayerHub hub = new PlayerHub(
                host, players, limits.getInt(Limit.PLAYER_RADIUS), threads.timer(), () -> hubs.remove(host));
        world.features().add(hub);
        hubs.put(host, hub);
        players.start(
                new PlayerSetup(
                        limits.getInt(Limit.PLAYERS),
                        limits.getInt(Limit.PRESENT_PLAYERS),
                        Duration.ofSeconds(limits.get(Limit.PLAYER_IDLE_SECONDS)),
                        () -> host.generator().spawn(),
                        System::nanoTime),
                hub::changed);
    }

    /** Where a player is, or was a moment ago. Unless the world is only just opening, the answer is there at once. */
    CompletableFuture<Player> locate(WorldCall call, long id) {
        PlayerHub hub = hubs.get(call.host());
        Player known = hub == null ? null : hub.find(id);
        return known != null
                ? CompletableFuture.completedFuture(known)
                : call.run(LongSet.of(), world -> PlayerAccess.existing(world, id))
                        .thenApply(read -> read.value());
    }
}
