package dev.voxelyard.service.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.Channel;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.access.Rates;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.testing.TestService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Views of a service with low limits and packs of its own. */
class ViewSettingsTest {
    private static final int COLUMNS_A_MINUTE = 600;
    private static final Map<String, Object> PUBLIC = Map.of("generator", "flat", "maxY", 31, "visibility", "public");

    private static TestService service;

    @BeforeAll
    static void start() {
        service = TestService.create()
                .set(Limit.VIEW_RADIUS.property(), "1")
                .set(Limit.ANONYMOUS_COLUMNS.property(), String.valueOf(COLUMNS_A_MINUTE))
                .start();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void aRadiusPastTheLimitIsLowered() {
        try (SocketViewer viewer = WatchedWorld.create(service, PUBLIC).viewer()) {
            Map<String, Object> wanted = Map.of("version", 1, "radius", Integer.MAX_VALUE);

            assertThat(viewer.socket.call("view.start", wanted).get("radius").asInt())
                    .isEqualTo(1);
            viewer.readUntilComplete(new ViewArea(0, 0, 1));
            assertThat(viewer.mirror.columns()).hasSize(9);
        }
    }

    @Test
    void aViewerWithoutATokenWaitsOutTheTerrainRate() {
        WatchedWorld world = WatchedWorld.create(service, PUBLIC);
        Rates rates = service.bean(Rates.class);
        Caller anonymous = Caller.anonymous("127.0.0.1");
        try (SocketViewer viewer = new SocketViewer(service.socket(world.name(), null))) {
            long spentAt = System.nanoTime();
            rates.chargeTerrain(anonymous, COLUMNS_A_MINUTE);

            viewer.start(new ViewArea(0, 0, 1));

            // The view needs 25 new columns, which the rate cannot have allowed any sooner.
            assertThat(Duration.ofNanos(System.nanoTime() - spentAt))
                    .isGreaterThan(Duration.ofMinutes(24).dividedBy(COLUMNS_A_MINUTE));
            world.assertShownBy(viewer);
        }
    }

    @Test
    void aChangeOfPacksSendsNewAssetsAndThenNewLight() throws IOException {
        service.ok(
                "POST",
                "packs",
                zip(Map.of(
                        "package.json", "{\"id\": \"glow\", \"version\": \"1.0\"}",
                        "blocks/orb.json", "{\"emission\": [0, 12, 0]}")));
        WatchedWorld world = WatchedWorld.create(service, Map.of("packs", List.of("base", "glow"), "maxY", 31));
        world.set(0, 9, 0, "glow:orb");
        try (SocketViewer viewer = world.viewer()) {
            viewer.start(new ViewArea(0, 0, 1));
            String assets = viewer.mirror.header().assets();
            assertThat(green(viewer)).isEqualTo(11);

            service.ok("PATCH", "worlds/" + world.name(), Map.of("packs", List.of("base")));

            ViewFrame.Header header = (ViewFrame.Header) viewer.next();
            assertThat(header.reset()).isFalse();
            assertThat(header.assets()).isNotEqualTo(assets);
            assertThat(viewer.next()).isInstanceOf(ViewFrame.Update.class);
            assertThat(green(viewer)).isZero();

            service.ok("PATCH", "worlds/" + world.name(), Map.of("packs", List.of("base", "glow")));
            world.set(5, 9, 5, "glow:orb");
            viewer.catchUp();
            assertThat(green(viewer)).isEqualTo(11);
            world.assertShownBy(viewer);
        }
    }

    private static int green(SocketViewer viewer) {
        return viewer.mirror.section(ColumnKey.of(-1, 0), 0).light().get(Channel.GREEN, Section.index(-1, 9, 0));
    }

    private static byte[] zip(Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
