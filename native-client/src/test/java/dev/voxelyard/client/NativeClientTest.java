package dev.voxelyard.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.testing.DemoService;
import dev.voxelyard.client.testing.VirtualDisplay;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NativeClientTest {
    private final TestService service = DemoService.get();
    private final String address = service.uri("/").toString();
    private final StringWriter errors = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void aWrongAddressGetsOneLine() throws IOException {
        // Bound, so that nobody else takes the port, but not listening.
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            assertFails(1, "nothing accepts connections there", null, "127.0.0.1:" + deaf.getLocalPort());
        }
        assertFails(2, "is not an address", null, "ftp://127.0.0.1");
    }

    @Test
    void aRefusedTokenOrWorldGetsOneLine() {
        assertFails(1, "refused the token in VOXELYARD_TOKEN", "not-the-secret", address, "--world", "demo");
        assertThat(errors.toString()).doesNotContain("not-the-secret");
        assertFails(1, "nowhere", service.adminToken(), address, "--world", "nowhere");
        assertFails(1, "A token goes into VOXELYARD_TOKEN", null, address + "#/worlds/" + service.world(Map.of()));
    }

    @Test
    void aBadArgumentOrSettingGetsOneLine() throws IOException {
        assertFails(2, "X,Y,Z,YAW,PITCH", null, address, "--camera", "1,2,NaN,4,5");
        assertFails(2, "from 0 to 1", null, address, "--time", "12");
        assertFails(2, "like 1280x720", null, address, "--size", "0x0");
        assertFails(2, "from 2 to 32", null, address, "--view-distance", "0");
        assertFails(2, "See --help", null, address, "--wrold", "demo");
        Files.writeString(folder.resolve("settings.toml"), "audio.enabled = 1");
        assertFails(2, "settings.toml: audio.enabled is 1", null, address);
    }

    @Test
    void aScreenshotShowsWhatIsBeforeTheCameraAndMakesNoPlayer() throws IOException {
        System.setProperty("java.awt.headless", "true");
        VirtualDisplay.start();
        TestWorld world = TestWorld.create(service, Map.of("packs", List.of("base"), "maxY", 15));
        world.edits(TestWorld.fill("-210, 0, 20", "-210, 15, 40", "base:red_lamp"))
                .ok();
        Path file = folder.resolve("new/picture.png");
        String link = address + "#/worlds/" + world.name() + "?camera=-206,8,30,90,0&time=0.5";

        int status =
                run(service.adminToken(), link, "--screenshot", file.toString(), "--size=64x48", "--view-distance=2");

        assertThat(status).as(errors.toString()).isZero();
        Image picture = Image.decode(Files.readAllBytes(file));
        assertThat(sum(picture, 0)).isGreaterThan(sum(picture, 2) * 3 / 2);
        assertThat(world.get("/players").get("items")).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aRelaunchedClientWithAnOldDriverExitsWithOneLine() throws IOException, InterruptedException {
        ProcessBuilder child = new ProcessBuilder(FirstThread.command(List.of(), List.of(address)));
        child.environment().remove("VOXELYARD_TOKEN");
        child.environment()
                .putAll(Map.of(
                        "DISPLAY",
                        VirtualDisplay.start(),
                        "XDG_SESSION_TYPE",
                        "x11",
                        "XDG_CONFIG_HOME",
                        folder.toString(),
                        "MESA_GL_VERSION_OVERRIDE",
                        "2.1"));
        Process process = child.redirectErrorStream(true).start();

        // Newer Javas add warnings of their own about LWJGL.
        assertThat(process.inputReader().lines().filter(line -> !line.matches("(WARNING|Picked up).*")))
                .singleElement()
                .asString()
                .startsWith("OpenGL 3.3 is not available");
        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(folder.resolve("voxelyard/settings.toml")).exists();
    }

    private void assertFails(int status, String words, String token, String... arguments) {
        assertThat(run(token, arguments)).as(errors.toString()).isEqualTo(status);
        assertThat(errors.toString()).contains(words).hasLineCount(1);
    }

    private int run(String token, String... arguments) {
        errors.getBuffer().setLength(0);
        Stream<String> all =
                Stream.concat(Stream.of("--settings=" + folder.resolve("settings.toml")), Stream.of(arguments));
        return NativeClient.commandLine(name -> name.equals("VOXELYARD_TOKEN") ? token : null)
                .setErr(new PrintWriter(errors, true))
                .execute(all.toArray(String[]::new));
    }

    private static int sum(Image picture, int channel) {
        return IntStream.range(0, picture.width() * picture.height())
                .map(pixel -> picture.rgba()[4 * pixel + channel] & 255)
                .sum();
    }
}
