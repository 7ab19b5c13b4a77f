package dev.voxelyard.benchmarks.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

class FaultRunTest {
    @Test
    void threeReplicasKeepEveryPromiseThroughEachKindOfFault(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder)
            throws Exception {
        Report report = FaultRun.run(List.of(Fault.values()), folder, false, System.out);
        System.out.println(report.text());

        assertThat(report.violations()).as("the logs are in %s", folder).isEmpty();
        assertThat(report.worlds()).isNotEmpty().allSatisfy(world -> {
            assertThat(world.acknowledged()).isGreaterThan(Fault.values().length);
            assertThat(world.reads()).isPositive();
            assertThat(world.subscriptions()).as("the subscriber had to resume").isGreaterThan(1);
        });
    }

    @Test
    void aLongRunHoldsEveryKindOfFault() {
        assertThat(Fault.schedule(100, 3)).hasSize(100).contains(Fault.values()).isEqualTo(Fault.schedule(100, 3));
    }
}
