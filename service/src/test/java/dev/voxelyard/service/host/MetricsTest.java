package dev.voxelyard.service.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** On a service of its own, since the figures are sums over all worlds. */
class MetricsTest {
    private static final String METRICS = "/actuator/prometheus";

    private static TestService service;

    @BeforeAll
    static void start() {
        service = TestService.create()
                .set("voxelyard.worlds.checkpoint-interval", "1h")
                .set(Limit.LUA_HANDLER_MILLIS.property(), "20")
                .set(Limit.LUA_CHUNK_MILLIS.property(), "200")
                .set(Limit.LUA_BYTES.property(), "16MB")
                .set(Limit.MEMORY_BYTES.property(), "200MB")
                .start();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void theMetricsTokenReadsTheMetricsAndNothingElse() {
        assertThat(service.call("GET", METRICS).anonymously().status()).isEqualTo(401);
        assertThat(service.call("GET", METRICS)
                        .as(TestService.METRICS_TOKEN + "x")
                        .status())
                .isEqualTo(401);
        assertThat(service.call("GET", METRICS).as(service.token(Role.BUILDER)).status())
                .isEqualTo(403);
        assertThat(service.call("GET", "worlds").as(TestService.METRICS_TOKEN).status())
                .isEqualTo(401);
        assertThat(service.call("GET", "/actuator/cluster")
                        .as(TestService.METRICS_TOKEN)
                        .status())
                .isEqualTo(401);
        assertThat(value("memory_budget_bytes")).isEqualTo(200 << 20);
    }

    @Test
    void theJournalLagsUntilACheckpoint() {
        TestWorld world = TestWorld.create(service);
        world.set(0, 0, 0, TestWorld.STONE);
        world.host().checkpoint().join();
        double commits = value("commit_seconds_count");
        double changeSets = value("change_sets_total");
        double checkpoints = value("checkpoint_seconds_count");

        world.set(1, 0, 0, TestWorld.STONE);
        world.set(2, 0, 0, TestWorld.STONE);

        assertThat(value("commit_seconds_count")).isGreaterThanOrEqualTo(commits + 2);
        assertThat(value("change_sets_total")).isEqualTo(changeSets + 2);
        assertThat(value("journal_lag_change_sets")).isEqualTo(2);
        assertThat(value("journal_lag_seconds")).isStrictlyBetween(0.0, 600.0);
        assertThat(value("memory_used_bytes")).isPositive();
        assertThat(value("worlds_open")).isEqualTo(1);

        world.host().checkpoint().join();

        assertThat(value("journal_lag_change_sets")).isZero();
        assertThat(value("journal_lag_seconds")).isZero();
        assertThat(value("checkpoint_seconds_count")).isEqualTo(checkpoints + 1);
        world.unload();
        assertThat(value("worlds_open")).isZero();
        assertThat(value("worlds_failures_total")).isZero();
        assertThat(scrape()).doesNotContain(world.name());
    }

    @Test
    void watchersComeAndGo() {
        TestWorld world = TestWorld.create(service);
        try (TestSocket viewing = world.socket();
                TestSocket calling = world.socket()) {
            viewing.call("view.start", Map.of("version", 1, "radius", 0));
            calling.call("block.get", Map.of("pos", List.of(0, 0, 0)));

            assertThat(value("watchers")).isEqualTo(2);
            await().atMost(Call.PATIENCE).until(() -> value("views") == 1);
        }
        await().atMost(Call.PATIENCE).until(() -> value("watchers") + value("views") == 0);
        world.unload();
    }

    @Test
    void scriptsAreCountedAgainstTheirBudgets() {
        TestWorld world = TestWorld.create(service);
        world.send("POST", "/lua", "{'code': 'error(1)'}").refused(ErrorCode.SCRIPT_ERROR);
        world.send("POST", "/lua", "{'code': 'string.rep(1, 2e7)'}").refused(ErrorCode.SCRIPT_ERROR);
        assertThat(value("scripts_overruns_total{budget=\"memory\"}")).isEqualTo(1);
        assertThat(value("scripts_overruns_total{budget=\"time\"}")).isZero();

        world.send("POST", "/lua", """
                {'code': '_G.kept = string.rep(1, 4e6) events.on([[workshop:.worldtick]], function() while true do end end)'}""").ok();
        world.patch("{'keepLoaded': [{'from': [0, 0, 0], 'to': [1, 1, 1]}]}");

        await().atMost(Call.PATIENCE).until(() -> value("scripts_switched_off_total") == 1);
        assertThat(value("scripts_overruns_total{budget=\"time\"}")).isGreaterThanOrEqualTo(3);
        assertThat(value("scripts_errors_total")).isGreaterThanOrEqualTo(3);
        assertThat(value("tick_seconds_count")).isGreaterThanOrEqualTo(2);
        assertThat(value("tick_seconds_sum")).isPositive();
        await().atMost(Call.PATIENCE).until(() -> value("scripts_memory_largest_bytes") > 4e6);
        service.ok("DELETE", "worlds/" + world.name());
    }

    private static String scrape() {
        return service.call("GET", METRICS).as(TestService.METRICS_TOKEN).text();
    }

    private static double value(String series) {
        String start = "voxelyard_" + series + " ";
        return scrape().lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(start.length())))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No series " + start));
    }
}
