package dev.voxelyard.benchmarks.pressure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** The trials at a small scale. Each throws if the service fails it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PressureTest {
    private SmallService service;

    @BeforeAll
    void start() throws Exception {
        service = new SmallService(List.of("-XX:TieredStopAtLevel=1", "-Dvoxelyard.limits.lua-chunk-millis=1000"));
    }

    @AfterAll
    void stop() throws IOException {
        service.close();
    }

    @Test
    void eachLimitIsRefusedWithItsSetting() throws Exception {
        assertThat(new Refusals(service).run())
                .extracting(Refusals.Refusal::status)
                .containsOnly(413, 422, 429);
    }

    @Test
    void aFlightLeavesTheLiveHeapFlat() throws Exception {
        assertThat(new Growth(service).flight(400, 4)).allMatch(memory -> memory.live() < 200);
    }

    @Test
    void aWatcherHearsEveryWriteWhileOthersDoNotRead() throws Exception {
        assertThat(new StalledWatchers(service).run(4, 10).liveMebibytes()).isLessThan(256);
    }

    @Test
    void pastItsCapacityTheServiceRefusesAndRecovers() throws Exception {
        assertThat(new Flood(service, 4).run(1).answers()).hasSize(6);
    }
}
