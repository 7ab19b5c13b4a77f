package dev.voxelyard.client.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.testing.VirtualDisplay;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.lwjgl.opengl.GL33C;

class WindowTest {
    @Test
    void aScreenshotHasItsTopRowFirstAndSurvivesAsPng() throws IOException {
        VirtualDisplay.start();
        try (Window window = Window.open("test", 64, 48)) {
            GL33C.glClearColor(1, 0, 0, 0);
            GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT);
            GL33C.glEnable(GL33C.GL_SCISSOR_TEST);
            GL33C.glScissor(0, 0, window.pixelWidth(), 8);
            GL33C.glClearColor(0, 0, 1, 0);
            GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT);

            Image shot = Image.decode(window.screenshot().png());

            assertThat(shot.width()).isEqualTo(window.pixelWidth());
            assertThat(shot.rgba()).startsWith(255, 0, 0, 255).endsWith(0, 0, 255, 255);
            assertThat(GL33C.glGetInteger(GL33C.GL_CONTEXT_PROFILE_MASK)).isEqualTo(GL33C.GL_CONTEXT_CORE_PROFILE_BIT);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anOldDriverGetsOneClearLine() throws IOException {
        assertThat(openInChild(Map.of("DISPLAY", VirtualDisplay.start(), "MESA_GL_VERSION_OVERRIDE", "2.1")))
                .matches(
                        "OpenGL 3.3 is not available \\(.+\\)\\. Update the graphics driver, or use the web viewer\\.");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void noDisplayGetsOneClearLine() throws IOException {
        assertThat(openInChild(Map.of())).matches("No window can be opened \\(.+\\)\\. The client needs a desktop\\.");
    }

    private static String openInChild(Map<String, String> environment) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder child =
                new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Opener.class.getName());
        child.environment().clear();
        child.environment().putAll(environment);
        child.redirectError(ProcessBuilder.Redirect.DISCARD);
        return new String(child.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    }

    static final class Opener {
        private Opener() {}

        public static void main(String[] arguments) {
            try (Window window = Window.open("test", 64, 48)) {
                System.out.println("Opened on " + window.graphicsCard());
            } catch (NoGraphicsException failure) {
                System.out.println(failure.getMessage());
            }
        }
    }
}
