package dev.voxelyard.service.players;

import static dev.voxelyard.service.testing.TestWorld.fill;

import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** Worlds for the tests of players. */
final class Arena {
    /** Stands on the floor, whose top is at y = 2. */
    static final String BOT = "{'name': 'bot', 'pos': [0.5, 2.9, 0.5]}";

    /** The x at which the pack marks column 0,0. It lies far off, since a subscription makes its own columns tick. */
    static final int MARKS = 1000;

    private Arena() {}

    /** A floor, with a wall whose near side is at x = 4. Nothing in it changes by itself. */
    static TestWorld paused(TestService service) {
        TestWorld world = running(service);
        world.patch("{'paused': true}");
        return world;
    }

    static TestWorld running(TestService service) {
        TestWorld world = TestWorld.create(service, Map.of("packs", List.of("base", "arena")));
        world.edits(fill("-12, 1, -12", "12, 1, 12", TestWorld.STONE), fill("4, 2, -12", "4, 5, 12", TestWorld.STONE))
                .ok();
        return world;
    }

    static void watchColumns(TestSocket socket) {
        socket.call("block.get", Map.of("pos", List.of(MARKS, 0, 0)));
        socket.call("block.get", Map.of("pos", List.of(MARKS + 15, 0, 0)));
        socket.call("subscribe", Map.of("from", List.of(MARKS, 0, 0), "to", List.of(MARKS + 15, 0, 0)));
    }

    /** Waits until the mark of a column on the x axis is a block: glass when it starts to tick, brick when it stops. */
    static void awaitMark(TestSocket socket, int cx, String block) {
        JsonNode wanted = TestWorld.json("[" + (MARKS + cx) + ", 0, 0]");
        socket.message(message -> message.at("/params/cells")
                .valueStream()
                .anyMatch(cell -> cell.get("pos").equals(wanted)
                        && cell.get("block").asString().equals(block)));
    }
}
