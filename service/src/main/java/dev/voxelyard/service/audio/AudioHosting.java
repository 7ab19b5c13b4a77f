package dev.voxelyard.service.audio;

import dev.voxelyard.engine.audio.MaterialSounds;
import dev.voxelyard.engine.audio.Speakers;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.store.WorldSettings;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.host.FeatureInstaller;
import dev.voxelyard.service.host.HostThreads;
import dev.voxelyard.service.host.WorldContent;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.socket.Connection;
import dev.voxelyard.service.socket.ConnectionListener;
import org.springframework.stereotype.Component;

/** Gives each world's speakers their clock, their limit and the players' steps, and each connection its {@link Ear}. */
@Component
final class AudioHosting implements FeatureInstaller, ConnectionListener {
    private final Limits limits;
    private final HostThreads threads;

    AudioHosting(Limits limits, HostThreads threads) {
        this.limits = limits;
        this.threads = threads;
    }

    @Override
    public void opened(WorldHost host, World world) {
        Speakers.of(world).start(new Alarm(host, threads.timer()), limits.getInt(Limit.SPEAKERS));
        settingsChanged(host.stored().settings(), world);
        Whereabouts.of(world);
        Players.of(world)
                .onStep((player, ground) ->
                        new MaterialSounds(world, host.content().packs().sounds()).stepped(ground, player.id()));
    }

    @Override
    public void contentChanged(WorldContent content, World world) {
        Speakers.of(world).follow(content.packs().sounds());
    }

    @Override
    public void settingsChanged(WorldSettings settings, World world) {
        Speakers.of(world).setWorldPaused(settings.paused());
    }

    @Override
    public void connected(Connection connection) {
        connection.attachment(Ear.class, () -> new Ear(connection)).open();
    }
}
