package dev.voxelyard.persistence.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.RecordChange;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.store.Commit;
import dev.voxelyard.engine.store.Receipt;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.ReceiptStore;
import dev.voxelyard.persistence.Samples;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class JournalTest extends WorldFixture {
    @Test
    void changeSetsComeBackAsTheyWereCommitted() {
        List<ChangeSet> all = LongStream.rangeClosed(1, 60)
                .mapToObj(revision -> Samples.changeSet(random, revision))
                .toList();
        for (int start = 0, size = 1; start < all.size(); start += size, size++) {
            store.commit(new Commit(List.of(), all.subList(start, Math.min(all.size(), start + size)), List.of()));
        }

        assertThat(reopen().opening().revision()).isEqualTo(60);
        assertThat(directory.find(world.settings().name()).orElseThrow().revision())
                .isEqualTo(60);
        assertThat(store.journal(0, 100, null).stream().map(Samples::meaning))
                .containsExactlyElementsOf(all.stream().map(Samples::meaning).toList());
        assertThat(revisions(57, 2, null)).containsExactly(58L, 59L);
        assertThat(revisions(60, 2, null)).isEmpty();
    }

    @Test
    void aRowHasColumnsToSearchBy() {
        store.commit(Samples.commit(Samples.set(1, -17, 3, 40)));

        assertThat(test.query("""
                        SELECT concat_ws(' ', extract(epoch FROM time), actor, changed, min_x, min_y, min_z, max_x, max_y, max_z)
                        FROM journal WHERE world_id = ?
                        """, world.id())).containsExactly("1800000000.123456 ada 1 -17 3 40 -17 3 40");
    }

    @Test
    void aBoxLeavesOutChangeSetsThatMissIt() {
        store.commit(Samples.commit(
                Samples.set(1, 0, 0, 0),
                Samples.set(2, -3, 0, 0),
                Samples.set(3, 0, 5, 0),
                Samples.set(4, 0, 0, 7),
                ofRecord(5, 1),
                Samples.set(6, -2, 4, 6),
                Samples.set(7, 1, 0, 0)));

        assertThat(revisions(0, 10, new CellBox(-2, 0, 0, 0, 4, 6))).containsExactly(1L, 6L);
        assertThat(revisions(1, 1, new CellBox(-2, 0, 0, 0, 4, 6))).containsExactly(6L);
    }

    @Test
    void aPageHoldsAFewMegabytesButAtLeastOneChangeSet() {
        store.commit(Samples.commit(ofRecord(1, 5 << 20), ofRecord(2, 3 << 20), ofRecord(3, 3 << 20), ofRecord(4, 1)));

        assertThat(revisions(0, 10, null)).containsExactly(1L);
        assertThat(revisions(1, 10, null)).containsExactly(2L, 3L);
    }

    @Test
    void readingStopsAtADamagedChangeSet() {
        store.commit(Samples.commit(Samples.set(1, 0, 0, 0), Samples.set(2, 1, 0, 0), Samples.set(3, 2, 0, 0)));
        test.update(
                "UPDATE journal SET data = set_byte(data, 9, get_byte(data, 9) # 1) WHERE world_id = ? AND revision = 2",
                world.id());

        assertThat(revisions(0, 10, null)).containsExactly(1L);
        assertThatThrownBy(() -> store.journal(1, 10, null))
                .isInstanceOf(StoreException.Damaged.class)
                .hasMessageContaining("Revision 2");
        assertThat(revisions(2, 10, null)).containsExactly(3L);
    }

    @Test
    void aCommitThatWouldLeaveAGapWritesNothing() {
        Commit gap = new Commit(List.of(newColumn(0, 0)), List.of(Samples.set(2, 0, 0, 0)), List.of());

        assertThatThrownBy(() -> store.commit(gap))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("ends at 0");
        assertThatThrownBy(() -> store.commit(Samples.commit(Samples.set(1, 0, 0, 0), Samples.set(3, 0, 0, 0))))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(revisions(0, 10, null)).isEmpty();
        assertThat(store.load(LongList.of(0))).isEmpty();
    }

    @Test
    void aRepeatedKeyKeepsItsFirstReceiptAndDoesNotFailTheCommit() {
        Receipt first = new Receipt("1", "key", Samples.blob(random, 32), 200, Samples.blob(random, 20));
        Receipt second = new Receipt("1", "key", Samples.blob(random, 32), 200, Samples.blob(random, 20));
        store.commit(new Commit(List.of(), List.of(Samples.set(1, 0, 0, 0)), List.of(first, second)));
        store.commit(new Commit(List.of(), List.of(Samples.set(2, 1, 0, 0)), List.of(second)));

        assertThat(new ReceiptStore(test.database()).find("1", "key")).contains(first);
        assertThat(revisions(0, 10, null)).containsExactly(1L, 2L);
    }

    @Test
    void aMillionCellFillTakesUnderAHundredthOfAByteForEachCell() {
        List<SectionChange> sections = new ArrayList<>();
        new CellBox(-50, -32, -50, 74, 31, 74).forEachSectionPart(part -> {
            Section after = Section.AIR.copy();
            after.fill(part, Cell.of(1, 0));
            sections.add(
                    SectionChange.between(part.minX() >> 4, part.minY() >> 4, part.minZ() >> 4, Section.AIR, after));
        });
        store.commit(Samples.commit(new ChangeSet(1, Instant.EPOCH, "ada", sections, List.of(), List.of())));

        assertThat(store.journal(0, 1, null).get(0).changedCells()).isEqualTo(1_000_000);
        assertThat(Integer.parseInt(test.query("SELECT length(data) FROM journal WHERE world_id = ?", world.id())
                        .get(0)))
                .isLessThan(10_000);
    }

    private ChangeSet ofRecord(long revision, int size) {
        RecordChange change = new RecordChange(new RecordKey("file", "a"), null, Samples.blob(random, size));
        return new ChangeSet(revision, Instant.EPOCH, "tick", List.of(), List.of(), List.of(change));
    }
}
