package dev.voxelyard.service.socket;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BacklogsTest {
    private final Backlogs backlogs = new Backlogs(10 << 20);

    @Test
    void theReaderThatIsFurthestBehindIsDroppedAndNotTheOneThatPassedTheBound() {
        Line stalled = new Line().holding(9);
        Line reading = new Line().holding(2);

        assertThat(stalled.dropped).isTrue();
        assertThat(reading.dropped).isFalse();
    }

    @Test
    void whatWasSentNoLongerCountsAndOneLargeReplyPasses() {
        new Line().holding(9).holding(0);

        assertThat(new Line().holding(11).dropped).isFalse();
    }

    private final class Line implements Backlogs.Backlog {
        long bytes;
        boolean dropped;

        Line holding(long mebibytes) {
            long before = bytes;
            bytes = mebibytes << 20;
            backlogs.changed(this, before, bytes);
            return this;
        }

        @Override
        public long queuedBytes() {
            return bytes;
        }

        @Override
        public void drop() {
            dropped = true;
        }
    }
}
