package dev.voxelyard.benchmarks.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RoundsTest {
    @Test
    void theMedianLeavesOutTheWarmUp() {
        assertThat(rounds(7, 900, 900, 900, 5, 1, 4, 2, 3).nanos("get", rounds(7, 1, 1, 1, 1, 1, 1, 1, 1)))
                .isEqualTo(3);
    }

    @Test
    void aSideThatDidOtherWorkOrLessOfItFailsTheRun() {
        Rounds ours = rounds(7, 1, 1, 1, 1, 1, 1, 1, 1);

        assertThatThrownBy(() -> ours.nanos("get", rounds(8, 1, 1, 1, 1, 1, 1, 1, 1)))
                .hasMessageContaining("[7, 8]");
        assertThatThrownBy(() -> ours.nanos("get", rounds(7, 1, 1))).hasMessageContaining("the same 'get'");
    }

    private static Rounds rounds(long checksum, long... nanos) {
        return Rounds.parse(Arrays.stream(nanos)
                .mapToObj(time -> "a line of log\nROUND get " + time + " " + checksum + "\n")
                .collect(Collectors.joining()));
    }
}
