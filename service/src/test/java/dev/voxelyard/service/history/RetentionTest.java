package dev.voxelyard.service.history;

import static dev.voxelyard.service.history.HistoryRoutesTest.revision;
import static dev.voxelyard.service.testing.TestWorld.GLASS;
import static dev.voxelyard.service.testing.TestWorld.STONE;
import static dev.voxelyard.service.testing.TestWorld.fill;
import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RetentionTest {
    private final TestService service = TestService.shared();
    private final TestWorld world = TestWorld.create(service);

    @Test
    void aPrunedRevisionIsRefusedEverywhereWithTheOldestOneKept() {
        long first = revision(world.set(0, 0, 0, STONE));
        long second = revision(world.set(1, 0, 0, STONE));
        long oldest = revision(world.set(0, 0, 0, GLASS));
        world.set(2, 0, 0, STONE);
        world.host().checkpoint().join();
        service.database()
                .update(
                        "UPDATE journal SET time = time - interval '31 days' WHERE world_id = ? AND revision <= ?",
                        world.id(),
                        second);
        service.bean(Retention.class).run();

        for (Answer answer : List.of(
                world.send("GET", "/blocks/0/0/0?at=" + first, null),
                world.send("GET", "/blocks?from=0,0,0&to=1,1,1&at=0", null),
                world.send("GET", "/history?since=" + first, null),
                world.send("POST", "/rollback", "{'revision': " + second + "}"),
                world.send("POST", "/rollback", "{'since': 0}"),
                world.send("POST", "/rollback", "{'after': '2001-01-01T00:00:00Z'}"))) {
            assertThat(answer.refused(ErrorCode.REVISION_GONE)).endsWith("the oldest revision kept is " + oldest + ".");
            assertThat(answer.json().get("oldestRevision").asLong()).isEqualTo(oldest);
        }
        try (TestSocket socket = world.socket()) {
            String subscription = "{'from': [0,0,0], 'to': [0,0,0], 'since': %d}";
            socket.refused("subscribe", json(subscription.formatted(first)), ErrorCode.REVISION_GONE);
            socket.call("subscribe", json(subscription.formatted(second)));
            assertThat(revision(socket.notification("blocks.changed"))).isEqualTo(oldest);
        }
        assertThat(world.get("/history").get("oldestRevision").asLong()).isEqualTo(oldest);
        world.unload();
        world.send("POST", "/rollback", "{'after': '" + Instant.now().minus(Duration.ofDays(1)) + "'}")
                .ok();
        assertThat(world.box("0,0,0", "2,0,0")).containsExactly(STONE, STONE, TestWorld.AIR);
    }

    @Test
    void aMillionCellFillOverTerrainTakesUnderAByteOfHistoryForEachCell() {
        TestWorld land = TestWorld.create(service, Map.of("generator", "terrain", "seed", 1));
        long changed = land.edits(fill("-50,10,-50", "49,109,49", "base:brick"))
                .ok()
                .get("changed")
                .asLong();
        service.bean(Retention.class).run();

        List<Long> bytes = service.database().query("""
                SELECT sum(pg_column_size(journal.*)) FROM journal WHERE world_id = ?
                UNION ALL SELECT sum(pg_column_size(journal_column.*)) FROM journal_column WHERE world_id = ?
                """, land.id(), land.id()).stream()
                .map(Long::valueOf)
                .toList();
        assertThat(changed).isGreaterThanOrEqualTo(1_000_000);
        assertThat(land.box("-50,10,-50", "49,109,-50&at=0").stream().distinct())
                .hasSizeGreaterThan(3);
        assertThat(bytes.get(0) + bytes.get(1)).isBetween(10_000L, changed - 1);
    }
}
