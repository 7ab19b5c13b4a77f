package dev.voxelyard.service.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import dev.voxelyard.scripting.voxelcore.runtime.SourceLine;
import java.time.Instant;
import org.junit.jupiter.api.Test;

/** The bounds of a world's script log. */
class WorldLogTest {
    private Instant now = Instant.EPOCH;
    private final WorldLog log = new WorldLog("test", () -> now);

    @Test
    void aFloodOfPrintsIsCutShortAndPushesOutNoError() {
        add(LogLine.Level.ERROR, "kept");
        for (int second = 0; second < 3; second++) {
            now = now.plusSeconds(1);
            for (int line = 0; line < WorldLog.NEW_ENTRIES_PER_SECOND + 5; line++) {
                add(LogLine.Level.INFO, "x".repeat(5_000));
            }
        }

        assertThat(log.entries(LogEntry.Level.INFO))
                .hasSize(WorldLog.ENTRIES_PER_LEVEL + 2)
                .allMatch(entry -> entry.message().length() < 1_100);
        assertThat(log.entries(LogEntry.Level.WARNING))
                .extracting(LogEntry::count)
                .containsExactly(15L, 1L);
        assertThat(log.entries(LogEntry.Level.ERROR))
                .extracting(LogEntry::message)
                .containsExactly("kept");
    }

    @Test
    void aRepeatedErrorIsOneEntryAndASwitchOffIsNeverDropped() {
        for (int line = 0; line < 2 * WorldLog.NEW_ENTRIES_PER_SECOND; line++) {
            add(LogLine.Level.ERROR, "error " + line);
            add(LogLine.Level.ERROR, "again");
        }
        add(LogLine.Level.SWITCHED_OFF, "off");

        assertThat(log.entries(LogEntry.Level.ERROR))
                .extracting(entry -> entry.message() + " x" + entry.count())
                .hasSize(WorldLog.NEW_ENTRIES_PER_SECOND + 1)
                .startsWith("off x1", "again x" + 2 * WorldLog.NEW_ENTRIES_PER_SECOND);
    }

    private void add(LogLine.Level level, String message) {
        log.add(new LogLine(level, SourceLine.UNKNOWN, message, ""));
    }
}
