package dev.voxelyard.service.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.Channel;
import dev.voxelyard.engine.light.SectionLight;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.protocol.view.LitSection;
import dev.voxelyard.protocol.view.SectionUpdate;
import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.assets.WorldAssets;
import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestZips;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ViewStreamTest {
    private static final Map<String, Object> FLAT = Map.of("generator", "flat", "minY", -5, "maxY", 40);
    private static final ViewArea NEAR = new ViewArea(0, 0, 1);

    private final TestService service = TestService.shared();

    @Test
    void aViewStartsAtTheSpawnWithAHeaderAndThenItsColumnsNearestFirst() {
        WatchedWorld world = WatchedWorld.create(service, Map.of("generator", "terrain", "seed", 7, "maxY", 127));
        Generator generator = world.host().generator();
        ViewArea area =
                new ViewArea(generator.spawn().x() >> 4, generator.spawn().z() >> 4, 2);
        try (SocketViewer viewer = world.viewer()) {
            JsonNode started = viewer.socket.call("view.start", Map.of("version", 1, "radius", 2));
            List<ViewFrame> frames = viewer.readUntilComplete(area);

            assertThat(started.toString()).isEqualTo("{\"version\":1,\"radius\":2}");
            String assets = service.bean(WorldAssets.class).hash(world.host().content());
            assertThat(frames.get(0))
                    .isEqualTo(new ViewFrame.Header(true, new Height(0, 127), generator.spawn(), assets));
            List<ViewFrame.FullColumn> columns = ViewReader.only(ViewFrame.FullColumn.class, frames);
            assertThat(columns.stream().map(column -> area.distanceSquared(ColumnKey.of(column.cx(), column.cz()))))
                    .hasSize(21)
                    .isSorted();
            assertThat(columns)
                    .allSatisfy(column -> assertThat(column.climate())
                            .isEqualTo(generator.climate(16 * column.cx() + 8, 16 * column.cz() + 8)));
            world.assertShownBy(viewer);
        }
    }

    @Test
    void aViewStartsAfreshWhenAPacksGeneratorChanges() {
        String pack = TestService.uniqueName("p").replace('-', '_');
        Consumer<String> upload = block -> service.ok(
                "POST",
                "packs",
                TestZips.pack(
                        pack,
                        "1",
                        Map.of(
                                "generators/floor.toml",
                                "",
                                "generators/floor.files/biomes.toml",
                                "[all]\nlayers = [{block = '" + block + "', height = -1}]")));
        upload.accept("base:stone");
        WatchedWorld world =
                WatchedWorld.create(service, Map.of("generator", pack + ":floor", "packs", List.of("base", pack)));
        try (SocketViewer viewer = world.viewer()) {
            viewer.start(NEAR);
            upload.accept("base:sand");
            ViewFrame frame;
            do {
                frame = viewer.next();
            } while (!(frame instanceof ViewFrame.Header header && header.reset()));
            viewer.readUntilComplete(NEAR);
            world.assertShownBy(viewer);
        }
    }

    @Test
    void aSmallEditArrivesUnaskedAsOneCellWithItsLight() {
        WatchedWorld world = pausedFlatWorld();
        try (SocketViewer viewer = world.viewer()) {
            viewer.start(NEAR);

            long revision = world.set(-1, 16, 0, "base:red_lamp");
            ViewFrame.Update update = (ViewFrame.Update) viewer.next();

            int lamp = Cell.of(world.host().content().blocks().numberOf("base:red_lamp"), 0);
            assertThat(update.revision()).isEqualTo(revision);
            assertThat(update.entries())
                    .filteredOn(entry -> !(entry instanceof SectionUpdate.NewLight))
                    .containsExactly(new SectionUpdate.EditedCells(
                            ColumnKey.of(-1, 0), 1, List.of(new SectionUpdate.CellEdit(15, lamp))));
            assertThat(viewer.mirror.section(ColumnKey.of(0, 0), 1).light().packed(0))
                    .isEqualTo(0xF00E);
            world.assertShownBy(viewer);
        }
    }

    @Test
    void lightFromJustOutsideTheViewShinesIn() {
        WatchedWorld world = pausedFlatWorld();
        try (SocketViewer viewer = world.viewer()) {
            viewer.start(new ViewArea(0, 0, 0));

            world.set(16, 8, 16, "base:blue_lamp");
            viewer.next();

            assertThat(viewer.mirror.section(0, 0).light().get(Channel.BLUE, Section.index(15, 8, 15)))
                    .isEqualTo(13);
        }
    }

    @Test
    void viewersEndWithTheWorldAfterEditsFillsAndMoves() {
        WatchedWorld world = pausedFlatWorld();
        Random random = new Random(3);
        List<String> blocks =
                List.of("core:air", "base:stone", "base:lamp", "base:water", "base:glass", "base:green_lamp");
        try (SocketViewer still = world.viewer();
                SocketViewer moving = world.viewer();
                SocketViewer late = world.viewer()) {
            still.start(NEAR);
            moving.start(NEAR);
            world.fill(new CellBox(-40, 30, -40, 20, 40, 40), "base:stone");
            for (int step = 0; step < 60; step++) {
                // The moves are not waited for, so columns load while the edits go on.
                moving.socket.send(
                        "view.move", Map.of("center", List.of(random.nextInt(7) - 3, random.nextInt(7) - 3)));
                Pos corner = new Pos(onBorder(random), random.nextInt(34) - 5, onBorder(random));
                int size = step % 6 == 0 ? random.nextInt(30) : 0;
                world.fill(
                        CellBox.of(corner).union(CellBox.of(corner).moved(size, size / 3, -size)),
                        blocks.get(random.nextInt(blocks.size())));
            }
            still.catchUp();
            moving.move(new ViewArea(-1, 1, 2));
            late.start(new ViewArea(1, -1, 1));

            world.assertShownBy(still, moving, late);
        }
    }

    @Test
    void aMoveSendsOnlyWhatIsNewAndUnloadsWhatIsLeftBehind() {
        WatchedWorld world = pausedFlatWorld();
        try (SocketViewer viewer = world.viewer()) {
            viewer.start(NEAR);

            List<ViewFrame> step = viewer.move(new ViewArea(1, 0, 1));
            assertThat(step).hasSize(3).allMatch(frame -> ((ViewFrame.FullColumn) frame).cx() == 2);
            assertThat(viewer.move(NEAR)).isEmpty();

            ViewArea far = new ViewArea(-62_500, 300, 1);
            viewer.move(far);
            world.set(0, 9, 0, "base:lamp");
            assertThat(viewer.catchUp()).isEmpty();
            assertThat(viewer.mirror.columns())
                    .as("the part of the view within the world's limits")
                    .hasSize(6)
                    .allMatch(far::contains);
        }
    }

    @Test
    void aViewerThatStopsReadingHoldsUpNobodyAndSkipsToThePresent() {
        WatchedWorld world = pausedFlatWorld();
        Map<String, String> admin = Map.of("Authorization", "Bearer " + service.adminToken());
        try (SocketViewer stuck = world.viewer();
                SocketViewer lively = world.viewer();
                TestSocket deaf = service.socket(world.name(), admin, false)) {
            deaf.send("view.start", SocketViewer.startOf(new ViewArea(0, 0, 6)));
            stuck.start(NEAR);
            lively.start(NEAR);

            int edits = 2 * Window.MAX_FRAMES;
            for (int i = 0; i < edits; i++) {
                long revision = world.set(i % 32 - 16, 5 + i / 32, 0, i % 5 == 0 ? "base:lamp" : "base:stone");
                assertThat(((ViewFrame.Update) lively.next()).revision()).isEqualTo(revision);
            }

            assertThat(stuck.catchUp()).hasSize(Window.MAX_FRAMES + 1);
            world.assertShownBy(stuck, lively);
        }
    }

    @Test
    void aViewCanStopAndStartAgainOnOneSocket() {
        WatchedWorld world = pausedFlatWorld();
        try (SocketViewer viewer = world.viewer()) {
            viewer.start(new ViewArea(0, 0, 5));
            viewer.socket.call("view.stop", Map.of());
            world.set(0, 9, 0, "base:lamp");
            viewer.socket.refused("view.move", "{\"center\": [0, 0]}", ErrorCode.CONFLICT);

            assertThat(viewer.start(new ViewArea(0, 0, 5))).first().isInstanceOf(ViewFrame.Header.class);
            assertThat(viewer.start(NEAR)).hasSize(1 + 9);
            world.assertShownBy(viewer);
        }
    }

    @Test
    void aWorldThatClosesEndsItsViewsAndCanBeViewedAgain() {
        WatchedWorld world = pausedFlatWorld();
        try (SocketViewer viewer = world.viewer()) {
            viewer.start(NEAR);
            world.set(3, 9, 3, "base:lamp");

            service.bean(Worlds.class).unload(world.name());

            assertThat(viewer.socket.awaitClose()).isEqualTo(1013);
        }
        try (SocketViewer viewer = world.viewer()) {
            viewer.start(NEAR);
            world.assertShownBy(viewer);
        }
    }

    @Test
    void aDamagedSectionIsShownAsSuchAndCastsAShadow() {
        WatchedWorld world = pausedFlatWorld();
        world.set(3, 20, 3, "base:glass");
        long id = world.host().stored().id();
        service.bean(Worlds.class).unload(world.name());
        service.database().update("UPDATE section SET data = substring(data for 5) WHERE sy = 1 AND world_id = ?", id);
        try (SocketViewer viewer = world.viewer()) {
            viewer.start(NEAR);
            world.set(0, 15, 0, "base:red_lamp");
            viewer.catchUp();

            assertThat(viewer.mirror.section(0, 1)).isEqualTo(new LitSection(null, SectionLight.uniform(0)));
            assertThat(viewer.mirror.section(0, 0).light().packed(Section.index(3, 15, 3)))
                    .isEqualTo(0xB009);
        }
    }

    @Test
    void badParametersAreRefusedWithTheirCause() {
        try (SocketViewer viewer = pausedFlatWorld().viewer()) {
            assertThat(refusal(viewer, "{'version': 2, 'radius': 1}", ErrorCode.INVALID_VALUE))
                    .contains("speaks version 1");
            assertThat(refusal(viewer, "{'version': 1, 'radius': -1}", ErrorCode.INVALID_VALUE))
                    .contains("'radius' is -1");
            assertThat(refusal(viewer, "{'version': 1}", ErrorCode.MALFORMED)).contains("radius");
            for (String center : List.of("[1]", "[1, 2, 3]", "[1, null]", "[0.5, 1]", "'here'")) {
                assertThat(refusal(
                                viewer, "{'version': 1, 'radius': 1, 'center': " + center + "}", ErrorCode.MALFORMED))
                        .contains("center");
            }
            assertThat(refusal(
                            viewer,
                            "{'version': 1, 'radius': 1, 'center': [0, -2147483648]}",
                            ErrorCode.LIMIT_EXCEEDED))
                    .contains("VOXELYARD_LIMITS_COORDINATE");
            viewer.socket.refused("view.ack", Map.of("frames", 1), ErrorCode.INVALID_VALUE);

            assertThat(viewer.start(NEAR)).hasSize(1 + 9);
        }
    }

    private static String refusal(SocketViewer viewer, String params, ErrorCode code) {
        return viewer.socket
                .refused("view.start", params.replace('\'', '"'), code)
                .get("detail")
                .asString();
    }

    private static int onBorder(Random random) {
        return 16 * (random.nextInt(5) - 2) - random.nextInt(2);
    }

    /** In a world that ticks, grass may die or spread between a viewer's last frame and the read that it is held to. */
    private WatchedWorld pausedFlatWorld() {
        WatchedWorld world = WatchedWorld.create(service, FLAT);
        service.ok("PATCH", "worlds/" + world.name(), Map.of("paused", true));
        return world;
    }
}
