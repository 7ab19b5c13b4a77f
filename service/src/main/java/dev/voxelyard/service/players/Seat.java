package dev.voxelyard.service.players;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.player.PlayerSignal;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.Signal;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.host.WorldWatcher;
import dev.voxelyard.service.socket.Connection;
import dev.voxelyard.service.socket.Range;
import java.util.List;
import java.util.Map;

/** A socket's tie to the player that it has joined. It passes that player's signals on as notifications. */
final class Seat implements Connection.Attachment, WorldWatcher {
    private final Connection connection;
    /** Written on the world's writer only. */
    private volatile long player = BlockEvents.NO_PLAYER;
    /** The id that was joined last, which outlasts the player so that its removal can be told. */
    private volatile long followed = BlockEvents.NO_PLAYER;

    private volatile boolean closed;
    private boolean watching;

    private Seat(Connection connection) {
        this.connection = connection;
    }

    static Seat of(Connection connection) {
        return connection.attachment(Seat.class, () -> new Seat(connection));
    }

    long player() {
        return player == followed ? player : BlockEvents.NO_PLAYER;
    }

    /** On the writer. */
    void take(Players players, long id) {
        if (closed) {
            return;
        }
        long former = player;
        players.presence().connect(id);
        player = id;
        followed = id;
        connection.ranges().set(this, new Range.AroundPlayer(id));
        players.presence().disconnect(former);
        if (!watching) {
            watching = true;
            var unused = connection.host().watch(this);
        }
    }

    /** On the writer. */
    void leave(Players players) {
        long former = player;
        player = BlockEvents.NO_PLAYER;
        followed = BlockEvents.NO_PLAYER;
        connection.ranges().set(this, null);
        players.presence().disconnect(former);
    }

    @Override
    public void signalled(List<Signal> signals) {
        for (Signal signal : signals) {
            if (signal instanceof PlayerSignal news && news.id() == followed) {
                pass(news);
            }
        }
    }

    @Override
    public void committed(ChangeSet changes, BlockTable blocks) {}

    @Override
    public void closed(ApiException reason) {}

    @Override
    public void close() {
        closed = true;
        PlayerHub.run(connection.host(), players -> {
            connection.host().unwatch(this);
            leave(players);
        });
    }

    private void pass(PlayerSignal news) {
        if (news instanceof PlayerSignal.Steered steered) {
            connection.notify("player.moved", PlayerReplies.Steered.of(steered));
        } else if (news instanceof PlayerSignal.Changed changed) {
            connection.notify(
                    "player.changed",
                    PlayerView.of(changed.report(), true, connection.host().revision()));
        } else if (news instanceof PlayerSignal.Message message) {
            connection.notify(message.method(), message.params());
        } else {
            followed = BlockEvents.NO_PLAYER;
            connection.ranges().set(this, null);
            connection.notify("player.removed", Map.of("id", news.id()));
        }
    }
}
