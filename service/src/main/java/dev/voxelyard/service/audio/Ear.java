package dev.voxelyard.service.audio;

import dev.voxelyard.engine.audio.Speaker;
import dev.voxelyard.engine.audio.SpeakerSignal;
import dev.voxelyard.engine.audio.Speakers;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.Signal;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.host.WorldWatcher;
import dev.voxelyard.service.socket.Connection;
import dev.voxelyard.service.socket.Range;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Tells one connection of the speakers in its ranges. It follows all the world's speakers by their signals, so a range
 * that moves is served at once and costs the world's writer nothing.
 */
final class Ear implements WorldWatcher, Connection.Attachment {
    private final Connection connection;
    private final String worldName;
    private final Map<Long, Speaker> speakers = new TreeMap<>();
    private Map<Long, Pos> players = Map.of();

    /** The speakers that the client was told to play, and not yet to stop. */
    private final Set<Long> heard = new HashSet<>();

    private boolean caughtUp;
    private volatile boolean closed;

    Ear(Connection connection) {
        this.connection = connection;
        this.worldName = connection.host().stored().settings().name();
    }

    void open() {
        WorldHost host = connection.host();
        connection.ranges().onChange(this::reviewAll);
        var unusedWatch = host.watch(this);
        if (closed) {
            host.unwatch(this);
        }
        // As a signal, the state so far arrives in its place among the changes.
        var unused = host.submit(new Operation<>(Origin.internal("audio"), LongSet.of(), world -> {
                    world.features()
                            .raise(new CatchUp(
                                    this,
                                    Speakers.of(world).all(),
                                    Whereabouts.of(world).cells()));
                    return true;
                }))
                .exceptionally(failure -> {
                    connection.close(
                            new ApiException(ErrorCode.UNAVAILABLE, "The world is busy or closed. Connect again."));
                    return null;
                });
    }

    @Override
    public synchronized void signalled(List<Signal> signals) {
        for (Signal signal : signals) {
            if (signal instanceof CatchUp state && state.ear() == this) {
                caughtUp = true;
                state.speakers().forEach(speaker -> speakers.put(speaker.id(), speaker));
                players = state.players();
                reviewAll();
            } else if (caughtUp && signal instanceof SpeakerSignal news) {
                follow(news);
            } else if (caughtUp && signal instanceof Whereabouts.Moved moved) {
                follow(moved);
            }
        }
    }

    @Override
    public void committed(ChangeSet changes, BlockTable blocks) {}

    /** The connection closes with the world. */
    @Override
    public void closed(ApiException reason) {}

    @Override
    public void close() {
        closed = true;
        connection.host().unwatch(this);
    }

    private void follow(Whereabouts.Moved moved) {
        Map<Long, Pos> before = players;
        players = moved.cells();
        for (Range range : connection.ranges().all()) {
            if (range instanceof Range.AroundPlayer own
                    && !Objects.equals(before.get(own.id()), players.get(own.id()))) {
                reviewAll();
            }
        }
    }

    private void follow(SpeakerSignal news) {
        Speaker speaker = news.speaker();
        if (news instanceof SpeakerSignal.Stopped stopped) {
            speakers.remove(speaker.id());
            stop(speaker, stopped.ended() ? "ended" : "stopped");
            return;
        }
        speakers.put(speaker.id(), speaker);
        boolean wasHeard = heard.contains(speaker.id());
        review(speaker);
        if (wasHeard && heard.contains(speaker.id()) && news instanceof SpeakerSignal.Updated updated) {
            connection.notify("audio.update", new Update(view(speaker), updated.seeked()));
        }
    }

    private synchronized void reviewAll() {
        speakers.values().forEach(this::review);
    }

    private void review(Speaker speaker) {
        if (connection.ranges().all().stream().noneMatch(range -> Earshot.reaches(speaker, range, players))) {
            stop(speaker, "out-of-range");
        } else if (heard.add(speaker.id())) {
            connection.notify("audio.play", view(speaker));
        }
    }

    private void stop(Speaker speaker, String reason) {
        if (heard.remove(speaker.id())) {
            connection.notify("audio.stop", new Stop(view(speaker), reason));
        }
    }

    private SpeakerView view(Speaker speaker) {
        return SpeakerView.of(worldName, speaker, System.nanoTime());
    }

    private record CatchUp(Ear ear, List<Speaker> speakers, Map<Long, Pos> players) implements Signal {}

    record Update(
            @com.fasterxml.jackson.annotation.JsonUnwrapped SpeakerView speaker, boolean seeked) {}

    record Stop(
            @com.fasterxml.jackson.annotation.JsonUnwrapped SpeakerView speaker, String reason) {}
}
