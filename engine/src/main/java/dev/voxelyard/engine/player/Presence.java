package dev.voxelyard.engine.player;

import dev.voxelyard.engine.world.RuleViolation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;

/** Decides who is present: a player with a socket, or one that was driven a short while ago, unless it is suspended. */
public final class Presence {
    private final Players players;
    private final Bodies bodies;
    private final List<LongConsumer> leaveListeners = new ArrayList<>();

    Presence(Players players, Bodies bodies) {
        this.players = players;
        this.bodies = bodies;
    }

    /**
     * Notes that a player is driven, and gives it an entity if it is due one.
     *
     * @throws RuleViolation if it is suspended
     * @throws TooManyPlayers if sockets hold all the places
     */
    public Player drive(long id) {
        if (players.get(id).has(Trait.SUSPENDED)) {
            throw new RuleViolation("Player " + id + " is suspended");
        }
        if (!wake(id)) {
            throw new TooManyPlayers(players.setup().mostPresent(), true);
        }
        bodies.embody(id);
        return players.get(id);
    }

    /** Makes a player present if it may be, and says whether it is. Its entity comes with the next tick. */
    public boolean wake(long id) {
        Session session = players.session(id);
        if (session.sockets == 0) {
            session.drivenUntil = players.now() + players.setup().idleTime().toNanos();
        }
        return admit(id);
    }

    /**
     * A socket joins a player.
     *
     * @throws TooManyPlayers if other sockets hold all the places
     */
    public void connect(long id) {
        if (!admit(id) && !players.get(id).has(Trait.SUSPENDED)) {
            throw new TooManyPlayers(players.setup().mostPresent(), true);
        }
        bodies.embody(id);
        PlayerReport report = players.report(id);
        players.session(id).told = report;
        players.session(id).sockets++;
        players.actAs(id, () -> players.events().connected(id));
    }

    /** A socket that joined a player lets go of it. The player need not exist any more. */
    public void disconnect(long id) {
        if (players.find(id) != null) {
            Session session = players.session(id);
            session.sockets = Math.max(0, session.sockets - 1);
            if (isIdle(id)) {
                dismiss(id);
            }
        }
    }

    /** Lets those go whose time is up. Call it now and then, also while the world is paused. */
    public void dismissIdle() {
        for (Player player : players.present()) {
            if (players.find(player.id()) != null && isIdle(player.id())) {
                dismiss(player.id());
            }
        }
    }

    void onLeave(LongConsumer listener) {
        leaveListeners.add(listener);
    }

    void dismiss(long id) {
        Player player = players.find(id);
        if (player != null && player.present()) {
            players.put(player.withPresent(false));
            players.session(id).progress = null;
            leaveListeners.forEach(listener -> listener.accept(id));
            bodies.release(id);
        }
    }

    private boolean isIdle(long id) {
        Session session = players.session(id);
        return session.sockets == 0 && players.now() - session.drivenUntil >= 0;
    }

    private boolean admit(long id) {
        if (players.get(id).present() || players.get(id).has(Trait.SUSPENDED)) {
            return players.get(id).present();
        }
        int most = players.setup().mostPresent();
        if (players.present().size() >= most) {
            long now = players.now();
            players.present().stream()
                    .map(Player::id)
                    .filter(other -> players.session(other).sockets == 0)
                    .min(Comparator.comparingLong(other -> players.session(other).drivenUntil - now))
                    .ifPresent(this::dismiss);
        }
        boolean fits = players.present().size() < most;
        players.put(players.get(id).withPresent(fits));
        return fits;
    }
}
