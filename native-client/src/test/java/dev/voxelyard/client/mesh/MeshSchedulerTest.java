package dev.voxelyard.client.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.protocol.view.SectionUpdate;
import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.protocol.view.ViewMirror;
import java.time.Duration;
import java.util.List;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MeshSchedulerTest {
    private static final ViewArea VIEW = new ViewArea(0, 0, 1);

    private final ViewMirror mirror = new ViewMirror();
    private final MeshScheduler scheduler = new MeshScheduler(mirror);
    private final ViewFrame.FullColumn air = new VectorWorld().column(0, 0);

    @BeforeEach
    void start() {
        apply(VectorWorld.HEADER);
        scheduler.follow(VIEW);
        scheduler.configure(VectorWorld.TABLE, true);
    }

    @AfterEach
    void stop() {
        scheduler.close();
    }

    @Test
    void aColumnWaitsForTheNeighboursThatAreOnTheirWay() {
        add(ColumnKey.of(0, 0));
        scheduler.poll();
        assertThat(scheduler.waitingSlabs()).isOne();

        VIEW.columns().forEach(this::add);
        List<SlabMesh> batch = nextBatch();

        assertThat(batch).hasSize(9).first().extracting(SlabMesh::place).isEqualTo(VectorWorld.MIDDLE);
        assertThat(scheduler.isSettled()).isFalse();
        apply(new ViewFrame.Complete(VIEW));
        assertThat(scheduler.isSettled()).isTrue();
    }

    @Test
    void anEditComesInOneBatchWithTheSlabsThatItTouches() {
        VIEW.columns().forEach(this::add);
        nextBatch();

        SectionUpdate.CellEdit corner = new SectionUpdate.CellEdit(0, VectorWorld.cell("stone", 0));
        apply(new ViewFrame.Update(1, List.of(new SectionUpdate.EditedCells(ColumnKey.of(1, 1), 0, List.of(corner)))));
        List<SlabMesh> batch = nextBatch();

        assertThat(batch)
                .extracting(SlabMesh::place)
                .containsExactlyInAnyOrder(
                        new SlabPlace(0, 0, 0), new SlabPlace(1, 0, 0), new SlabPlace(0, 0, 1), new SlabPlace(1, 0, 1));
        assertThat(batch)
                .filteredOn(mesh -> !mesh.layers().isEmpty())
                .extracting(SlabMesh::place)
                .containsExactly(new SlabPlace(1, 0, 1));
    }

    @Test
    void theMeshOfAColumnThatLeftMeanwhileIsDropped() {
        VIEW.columns().forEach(this::add);
        scheduler.poll();

        apply(new ViewFrame.Unload(List.of(ColumnKey.of(0, 0))));

        assertThat(nextBatch()).hasSize(8).extracting(SlabMesh::place).doesNotContain(VectorWorld.MIDDLE);
    }

    private void add(long column) {
        apply(new ViewFrame.FullColumn(ColumnKey.x(column), ColumnKey.z(column), air.climate(), 0, air.sections()));
    }

    private void apply(ViewFrame frame) {
        mirror.apply(frame);
        scheduler.accept(frame);
    }

    private List<SlabMesh> nextBatch() {
        return Awaitility.await()
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(2))
                .atMost(Duration.ofMinutes(1))
                .until(scheduler::poll, batch -> !batch.isEmpty());
    }
}
