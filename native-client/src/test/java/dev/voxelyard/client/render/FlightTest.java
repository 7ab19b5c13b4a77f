package dev.voxelyard.client.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.client.testing.DemoService;
import dev.voxelyard.client.testing.NativeMemory;
import dev.voxelyard.client.testing.VirtualDisplay;
import dev.voxelyard.client.window.Window;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryUtil;

/** Flies east from the demo's village and comes back. The property {@code flight.cells} makes the flight a long one. */
class FlightTest {
    private static final int CELLS = Integer.getInteger("flight.cells", 128);
    private static final int STEP = 32;
    private static final int REPORT_EVERY = 64 * STEP;
    private static final Camera HOME = Stage.camera(8, 90, 8, -90, -30);

    @Test
    void aFlightLeavesNoGlObjectAndNoNativeMemoryBehind() throws IOException {
        VirtualDisplay.start();
        try (Window window = Window.open("flight", 160, 100, false)) {
            long before = NativeMemory.held();
            ByteBuffer probe = MemoryUtil.memAlloc(100);
            assertThat(NativeMemory.held())
                    .as("the count of native memory works")
                    .isEqualTo(before + 100);
            MemoryUtil.memFree(probe);

            try (Stage stage = new Stage(window, DemoService.demo(), 2, HOME)) {
                stage.renderer.setOptions(RenderOptions.DEFAULT);
                stage.picture();
                GlObjects atHome = GlObjects.count();
                long nativeAtHome = NativeMemory.held();
                assertThat(atHome.bufferBytes())
                        .isGreaterThan(stage.renderer.statistics().meshBytes());

                for (int flown = STEP; flown <= CELLS; flown += STEP) {
                    stage.moveTo(Stage.camera(8 + flown, 90, 8, -90, -30));
                    stage.dayTime = flown / 512.0;
                    stage.picture();
                    if (flown % REPORT_EVERY == 0) {
                        report(flown);
                    }
                }
                assertThat(stage.renderer.statistics().slabs())
                        .isLessThanOrEqualTo(4 * stage.mirror.columns().size());
                stage.moveTo(HOME);
                stage.picture();

                // The shared indices only grow, and the first view had no column beyond its edge.
                assertThat(GlObjects.count())
                        .usingRecursiveComparison()
                        .ignoringFields("bufferBytes")
                        .isEqualTo(atHome);
                assertThat(NativeMemory.held()).isEqualTo(nativeAtHome);
            }
            assertThat(GlObjects.count()).isEqualTo(new GlObjects(0, 0, 0, 0, 0, 0, 0));
            assertThat(NativeMemory.held()).isLessThanOrEqualTo(before);
        }
    }

    /** The process's memory beside the Java heap includes the graphics driver's, and the service's. */
    private static void report(int flown) throws IOException {
        Path status = Path.of("/proc/self/status");
        List<String> resident = Files.exists(status)
                ? Files.readAllLines(status).stream()
                        .filter(line -> line.startsWith("RssAnon"))
                        .toList()
                : List.of();
        System.out.printf(
                "%d cells: %s, %d native bytes, %s%n", flown, GlObjects.count(), NativeMemory.held(), resident);
    }
}
