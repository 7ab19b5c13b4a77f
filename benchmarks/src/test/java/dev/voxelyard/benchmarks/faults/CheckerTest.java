package dev.voxelyard.benchmarks.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.benchmarks.faults.Ledger.Mark;
import dev.voxelyard.benchmarks.faults.Observations.Fate;
import dev.voxelyard.benchmarks.faults.Observations.Notice;
import dev.voxelyard.benchmarks.faults.Observations.Read;
import dev.voxelyard.benchmarks.faults.Observations.Write;
import dev.voxelyard.benchmarks.faults.Violation.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each test spoils one thing in a sound record: writes 0 and 1 acknowledged, 2 unknown and landed, 3 unknown and not, 4 unsent. */
class CheckerTest {
    private static final long BASE = 10;

    private final Observations seen = new Observations();
    private final List<Mark> stored = new ArrayList<>(marks(0, 1, 2));

    CheckerTest() {
        seen.writes()
                .addAll(List.of(
                        new Write(0, Fate.ACKNOWLEDGED, 11, 3, 0, 10),
                        new Write(1, Fate.ACKNOWLEDGED, 12, 3, 20, 30),
                        new Write(2, Fate.UNKNOWN, 0, 0, 40, 50),
                        new Write(3, Fate.UNKNOWN, 0, 0, 60, 70),
                        new Write(4, Fate.UNSENT, 0, 0, 80, 90)));
        for (int write = 0; write < 3; write++) {
            seen.notices().add(new Notice(BASE + 1 + write, marks(write)));
        }
        // It overlaps write 1, and so may miss it.
        read(11, 25, marks(0));
    }

    @Test
    void aSoundRecordPasses() {
        assertThat(kinds()).isEmpty();
    }

    @Test
    void catchesAnAcknowledgedWriteThatIsGone() {
        stored.removeAll(marks(1));
        seen.notices().clear();
        assertThat(kinds()).contains(Kind.LOST);
    }

    @Test
    void catchesAWriteThatWasOnlyEverSeenAndIsGone() {
        read(13, 100, marks(0, 1, 2, 3));
        assertThat(kinds()).containsOnly(Kind.LOST);
    }

    @Test
    void catchesAWriteThatWasNeverSent() {
        stored.addAll(marks(4));
        assertThat(kinds()).containsOnly(Kind.INVENTED);
    }

    @Test
    void catchesACellOfAnotherValue() {
        stored.add(new Mark(marks(3).get(0).pos(), Ledger.BLOCK, 0));
        assertThat(kinds()).containsOnly(Kind.INVENTED);
    }

    @Test
    void catchesAPartOfABatchInTheWorld() {
        stored.addAll(marks(3).subList(0, 2));
        assertThat(kinds()).containsOnly(Kind.TORN);
    }

    @Test
    void catchesAPartOfABatchInARead() {
        read(11, 25, marks(0, 1).subList(0, 4));
        assertThat(kinds()).containsOnly(Kind.TORN);
    }

    @Test
    void catchesARepeatThatRanAgain() {
        seen.writes().removeIf(write -> write.number() == 2);
        seen.writes().add(new Write(2, Fate.ACKNOWLEDGED, 13, 0, 40, 50));
        assertThat(kinds()).containsOnly(Kind.REPEATED);
    }

    @Test
    void catchesAReadBehindAnAcknowledgedWrite() {
        read(11, 31, marks(0));
        assertThat(kinds()).containsOnly(Kind.WENT_BACKWARDS);
    }

    @Test
    void catchesAReadBehindAnEarlierRead() {
        read(13, 100, marks(0, 1, 2));
        read(12, 120, marks(0, 1));
        assertThat(kinds()).containsOnly(Kind.WENT_BACKWARDS);
    }

    @Test
    void catchesOldCellsUnderANewRevision() {
        read(13, 100, marks(0, 1));
        assertThat(kinds()).containsOnly(Kind.WENT_BACKWARDS);
    }

    @Test
    void catchesAGapInTheFeed() {
        seen.notices().removeIf(notice -> notice.revision() == 12);
        assertThat(kinds()).containsOnly(Kind.BROKEN_FEED);
    }

    @Test
    void catchesANoticeThatCameTwice() {
        seen.notices().add(new Notice(13, marks(2)));
        assertThat(kinds()).containsOnly(Kind.BROKEN_FEED);
    }

    @Test
    void catchesAnAnswerThatNoFaultExcuses() {
        seen.surprises().add("500");
        assertThat(kinds()).containsOnly(Kind.UNEXPECTED_ANSWER);
    }

    private void read(long revision, long started, List<Mark> marks) {
        seen.reads().add(new Read(revision, 0, Ledger.WRITES_PER_ROW, marks, started, started + 10));
    }

    private List<Kind> kinds() {
        return Checker.check(seen, new Read(13, 0, Ledger.WRITES_PER_ROW, stored, 200, 210)).stream()
                .map(Violation::kind)
                .toList();
    }

    private static List<Mark> marks(int... writes) {
        return Arrays.stream(writes)
                .mapToObj(Ledger::marks)
                .flatMap(List::stream)
                .toList();
    }
}
