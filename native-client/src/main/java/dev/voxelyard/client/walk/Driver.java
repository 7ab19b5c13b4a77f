package dev.voxelyard.client.walk;

import dev.voxelyard.client.link.Calls;
import dev.voxelyard.engine.player.Gaze;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.protocol.client.ClientJson;
import dev.voxelyard.protocol.client.ProblemException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Reports a walker's moves as those of the socket's player, and takes over what the server makes of them. Without a
 * player, the walker is a visitor whom nobody sees.
 */
public final class Driver {
    private static final double USUAL_REACH = 10;
    private static final long MOVE_INTERVAL_NANOS = 50_000_000;
    private static final int MOST_UNANSWERED = 4;

    private final Calls calls;
    private final Walker walker;
    private long player = -1;
    private boolean joined;
    private double reach = USUAL_REACH;
    private long teleports;
    /** Rises whenever the moves under way stop counting. */
    private int epoch;

    private int unanswered;
    private Map<String, ?> sent = Map.of();
    private long sentAt = System.nanoTime();

    public Driver(Calls calls, Walker walker) {
        this.calls = calls;
        this.walker = walker;
    }

    /**
     * Joins the token's player.
     *
     * @param name null for the token's own name
     * @param bring whether the player comes to the walker; else the walker goes to where the player was left
     */
    public void join(
            @Nullable String name, boolean bring, Consumer<JsonNode> done, Consumer<ProblemException> refused) {
        Consumer<JsonNode> begin = own -> {
            player = own.path("id").asLong();
            joined = true;
            adopt(own);
            if (bring) {
                teleports = own.path("teleports").asLong();
            } else {
                overrule(own);
            }
            done.accept(own);
        };
        Consumer<JsonNode> fetch = own -> calls.call(
                "player.update",
                Map.of("pos", walker.pos(), "flight", walker.flight(), "noclip", walker.noclip()),
                begin,
                refused);
        calls.call("player.join", name == null ? Map.of() : Map.of("name", name), bring ? fetch : begin, refused);
    }

    /** The socket has no player any more. */
    private void forget() {
        joined = false;
        epoch++;
        sent = Map.of();
    }

    /** The socket has ended, and with it the moves that had no answer. */
    public void lost() {
        forget();
        unanswered = 0;
    }

    /** The one last joined, or -1. Its body stays in the picture after a lost connection, and must stay hidden. */
    public long player() {
        return player;
    }

    public boolean hasPlayer() {
        return joined;
    }

    /** From the eye, in cells. */
    public double reach() {
        return reach;
    }

    public void hear(String method, JsonNode params) {
        if (hasPlayer()) {
            switch (method) {
                case "player.changed" -> adopt(params);
                case "player.moved" -> overrule(params);
                case "player.removed" -> forget();
                default -> {}
            }
        }
    }

    /** A player takes the traits once the server has them, so that its moves are never ahead of what it may do. */
    public void setTraits(boolean flight, boolean noclip, Consumer<ProblemException> refused) {
        if (hasPlayer()) {
            flush();
            calls.call("player.update", Map.of("flight", flight, "noclip", noclip), this::adopt, refused);
        } else {
            walker.setTraits(flight, noclip);
        }
    }

    /** Sends the walker's state, if it has changed and one is due. */
    public void report() {
        if (unanswered < MOST_UNANSWERED && System.nanoTime() - sentAt >= MOVE_INTERVAL_NANOS) {
            flush();
        }
    }

    /** Sends the walker's state now, if it has changed: the server aims an action from where it has the player. */
    public void flush() {
        Map<String, ?> move = Map.of(
                "pos", walker.pos(),
                "look", List.of(walker.gaze().yaw(), walker.gaze().pitch()),
                "velocity", walker.velocity(),
                "sneaking", walker.sneaking(),
                "teleports", teleports);
        if (!hasPlayer() || move.equals(sent)) {
            return;
        }
        int sentIn = epoch;
        sent = move;
        sentAt = System.nanoTime();
        unanswered++;
        // The next move says all that a refused one did.
        calls.call("player.move", move, reply -> answered(reply, sentIn), refusal -> unanswered--);
    }

    private void answered(JsonNode reply, int sentIn) {
        unanswered--;
        if (sentIn == epoch && reply.path("corrected").asBoolean()) {
            overrule(reply);
        }
    }

    private void adopt(JsonNode own) {
        walker.resize(vector(own.path("size")));
        walker.setTraits(own.path("flight").asBoolean(), own.path("noclip").asBoolean());
        reach = own.path("reach").asDouble(USUAL_REACH);
    }

    private void overrule(JsonNode moved) {
        epoch++;
        teleports = moved.path("teleports").asLong();
        if (moved.hasNonNull("pos")) {
            walker.moveTo(vector(moved.path("pos")));
        }
        if (moved.hasNonNull("velocity")) {
            walker.push(vector(moved.path("velocity")));
        }
        if (moved.hasNonNull("look")) {
            JsonNode look = moved.path("look");
            walker.look(new Gaze(look.path(0).asDouble(), look.path(1).asDouble(), 0));
        }
    }

    private static Vec3 vector(JsonNode array) {
        return ClientJson.read(array, Vec3.class);
    }
}
