package dev.voxelyard.service.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.api.BlockEdit;
import dev.voxelyard.protocol.api.ExportType;
import dev.voxelyard.protocol.api.HistoryLine;
import dev.voxelyard.protocol.api.HistoryQuery;
import dev.voxelyard.protocol.api.RollbackResult;
import dev.voxelyard.protocol.api.WorldInfo;
import dev.voxelyard.protocol.api.WorldPlan;
import dev.voxelyard.protocol.api.WorldUpdate;
import dev.voxelyard.protocol.client.FilesClient;
import dev.voxelyard.protocol.client.HistoryClient;
import dev.voxelyard.protocol.client.ProblemException;
import dev.voxelyard.protocol.client.WorldClient;
import dev.voxelyard.protocol.client.WorldsClient;
import dev.voxelyard.service.testing.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** The routes of history, files and copies of worlds. */
final class HistoryTour {
    private static final CellBox WALL = CellBox.of(new Pos(0, 4, 0), new Pos(2, 5, 0));

    private final Tour tour;
    private final WorldsClient worlds;
    private final WorldClient world;
    private final Path folder;

    HistoryTour(Tour tour, Path folder) {
        this.tour = tour;
        this.folder = folder;
        worlds = tour.client.worlds();
        world = tour.client.world(worlds.create(new WorldPlan(TestService.uniqueName("tour")).generator("empty"))
                .name());
    }

    void run() throws IOException {
        history();
        files();
        copies();
        world.delete();
    }

    private void history() {
        HistoryClient history = world.history();
        long built = world.blocks().apply(BlockEdit.fill(WALL, "base:brick")).revision();
        long spoilt = world.blocks().set(WALL.min(), "base:sand").revision();
        HistoryQuery mishap = HistoryQuery.ALL.by("admin").sinceRevision(built);
        HistoryQuery narrow = mishap.within(WALL)
                .untilRevision(spoilt)
                .laterThan(Instant.EPOCH)
                .earlierThan(Instant.parse("2100-01-01T00:00:00Z"));

        assertThat(tour.whole(history.list(HistoryQuery.ALL)))
                .map(HistoryLine::revision)
                .containsExactly(spoilt, built);
        assertThat(history.list(narrow)).map(HistoryLine::revision).containsExactly(spoilt);
        assertThat(history.oldestRevision()).isLessThanOrEqualTo(built);
        assertThat(history.get(WALL.min(), built).block()).isEqualTo("base:brick");
        assertThat(history.read(WALL, built).count("base:brick")).isEqualTo(6);
        assertThat(tour.whole(history.preview(mishap)).revision()).isEqualTo(spoilt);
        RollbackResult mended = tour.whole(history.rollBack(narrow));
        assertThat(world.blocks().get(WALL.min()).block()).isEqualTo("base:brick");
        assertThat(history.undo(mended.revision()).changed()).isOne();
    }

    private void files() throws IOException {
        FilesClient files = world.files();
        Path schem = Files.writeString(folder.resolve("wall.schem"), "An older file");
        assertThatThrownBy(() -> tour.client.world("nowhere").files().export(WALL, ExportType.SCHEM, schem))
                .isInstanceOf(ProblemException.NotFound.class);
        assertThat(schem).hasContent("An older file");
        assertThat(folder).isDirectoryNotContaining("glob:**.part");

        files.export(WALL, ExportType.SCHEM, schem);
        CellBox copy = WALL.moved(0, 0, 8);
        assertThat(tour.whole(files.importFile(schem, copy.min())).changed()).isEqualTo(6);
        assertThat(world.blocks().read(copy).count("base:brick")).isEqualTo(5);
        assertThat(tour.whole(files.previewImport(schem, new Pos(0, 20, 0), 0)).changed())
                .isZero();
    }

    private void copies() {
        Path zip = folder.resolve("world.zip");
        assertThat(world.files().archive(zip)).isZero();
        for (WorldInfo made : List.of(
                tour.whole(worlds.importArchive(TestService.uniqueName("tour"), zip)),
                tour.whole(worlds.fork(world.name(), TestService.uniqueName("tour"))))) {
            WorldClient copy = tour.client.world(made.name());
            assertThat(copy.blocks().get(WALL.min()).block()).isEqualTo("base:sand");
            assertThat(copy.update(new WorldUpdate().ownPacks()).ownPacks()).isEmpty();
            copy.delete();
        }
    }
}
