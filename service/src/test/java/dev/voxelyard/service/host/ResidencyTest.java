package dev.voxelyard.service.host;

import static dev.voxelyard.service.testing.TestWorld.STONE;
import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import tools.jackson.databind.JsonNode;

/** A service with little memory and little patience for idle worlds. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ResidencyTest {
    private static final long BUDGET = 6L << 20;

    private final TestService service = TestService.create()
            .set(Limit.MEMORY_BYTES.property(), String.valueOf(BUDGET))
            .set(Limit.JSON_BYTES.property(), "1MB")
            .set("voxelyard.worlds.idle-time", "1s")
            .set("voxelyard.demo-world", "true")
            .start();

    @AfterAll
    void stop() {
        service.close();
    }

    @Test
    void socketsPastWhatTheMemoryBearsGet503UntilOneCloses() {
        TestWorld world = TestWorld.create(service);
        List<TestSocket> open = Stream.generate(world::socket).limit(12).toList();
        try {
            open.forEach(socket -> socket.reply(socket.send("block.get", "{\"pos\": [0, 0, 0]}")));
            assertThatThrownBy(world::socket).hasMessageContaining("503");

            open.get(0).close();
            await().atMost(Call.PATIENCE)
                    .ignoreExceptions()
                    .untilAsserted(() -> world.socket().close());
        } finally {
            open.stream().skip(1).forEach(TestSocket::close);
        }
    }

    @Test
    void anIdleWorldIsSavedAndUnloadedAndGivesItsMemoryBack() {
        TestWorld world = TestWorld.create(service, Map.of("generator", "terrain"));
        world.put(0, 200, 0, "{'block': 'workshop:meter', 'fields': {'level': 4}}");

        await().atMost(Call.PATIENCE)
                .until(() -> service.bean(Worlds.class).ifOpen(world.name()) == null
                        && service.bean(MemoryBudget.class).used() == 0);
        assertThat(service.database()
                        .query("SELECT fields ->> 'level' FROM block_field WHERE world_id = ?", world.id()))
                .containsExactly("4");
        assertThat(world.cell(0, 200, 0).at("/fields/level").asInt()).isEqualTo(4);
    }

    @Test
    void pastTheBudgetCallersAreRefusedAndTheServiceRecovers() {
        TestWorld world = TestWorld.create(service, Map.of("generator", "terrain"));
        world.set(0, 200, 0, STONE);

        assertThat(world.send("GET", "/heightmap?from=0,0&to=999,999", null).refused(ErrorCode.OVERLOADED))
                .contains("VOXELYARD_LIMITS_MEMORY_BYTES");
        await().atMost(Call.PATIENCE)
                .until(() -> world.send("GET", "/blocks/5000/0/5000", null).status() == 200);
        assertThat(world.block(0, 200, 0)).isEqualTo(STONE);
    }

    @Test
    void aSocketMessagePastTheLimitIsRefusedWithoutBeingKept() {
        try (TestSocket socket = TestWorld.create(service).socket()) {
            socket.sendText(" ".repeat(3 << 20));
            JsonNode refusal = socket.message(message -> message.has("error"));
            assertThat(refusal.at("/error/message").asString()).contains("VOXELYARD_LIMITS_JSON_BYTES");
            assertThat(socket.call("block.get", json("{'pos': [0,0,0]}"))
                            .get("block")
                            .asString())
                    .isEqualTo(TestWorld.AIR);
        }
    }

    @Test
    void aRestartKeepsFieldsSlotsKeysAndKeptBoxesAndDoesNotBringBackADeletedDemo() {
        assertThat(service.call("GET", "worlds/demo")
                        .anonymously()
                        .ok()
                        .get("generator")
                        .asString())
                .isEqualTo("terrain");
        service.ok("DELETE", "worlds/demo");
        TestWorld world = TestWorld.create(service);
        Supplier<JsonNode> put =
                () -> world.call("PUT", "/blocks/0/0/0", "{'block': 'workshop:meter', 'fields': {'label': 'kept'}}")
                        .key("once")
                        .asAdmin()
                        .ok();
        JsonNode first = put.get();
        JsonNode slots = world.send(
                        "PATCH", "/blocks/0/0/0/inventory", "{'slots': [{'slot': 1, 'item': 'base:sand.item'}]}")
                .ok()
                .get("slots");
        world.patch("{'keepLoaded': [{'from': [0,0,0], 'to': [1,1,1]}]}");

        try (TestSocket socket = world.socket()) {
            socket.call("block.get", json("{'pos': [0,0,0]}"));
            service.restart();
            assertThat(socket.awaitClose()).isEqualTo(1013);
        }

        await().atMost(Call.PATIENCE).until(() -> service.bean(Worlds.class).ifOpen(world.name()) != null);
        assertThat(put.get()).isEqualTo(first);
        assertThat(world.cell(0, 0, 0).at("/fields/label").asString()).isEqualTo("kept");
        assertThat(world.cell(0, 0, 0).get("inventory")).isEqualTo(slots);
        service.call("GET", "worlds/demo").asAdmin().refused(ErrorCode.WORLD_NOT_FOUND);
        service.ok("DELETE", "worlds/" + world.name());
    }
}
