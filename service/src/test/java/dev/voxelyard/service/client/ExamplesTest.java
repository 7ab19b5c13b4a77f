package dev.voxelyard.service.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.api.BlockEdit;
import dev.voxelyard.protocol.api.BoxContents;
import dev.voxelyard.protocol.api.TokenInfo;
import dev.voxelyard.protocol.api.TokenPlan;
import dev.voxelyard.protocol.api.TokenRole;
import dev.voxelyard.protocol.client.VoxelyardClient;
import dev.voxelyard.protocol.client.WorldClient;
import dev.voxelyard.service.testing.TestService;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JsonNode;

/** Runs the programs in {@code examples/} as a user would. */
@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExamplesTest {
    private static final Path EXAMPLES = Path.of("../examples").toAbsolutePath();

    private final TestService service = TestService.shared();
    private final String url = service.uri("/").toString();
    private final VoxelyardClient client = VoxelyardClient.connect(url, service.adminToken());
    private final List<Process> started = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void endPrograms() throws InterruptedException {
        for (Process program : started) {
            program.destroyForcibly().waitFor();
        }
    }

    @Test
    void theCurlScriptBuildsAndSavesATower() throws Exception {
        String name = TestService.uniqueName("tower");

        assertThat(run(0, example("tower.sh"), name)).contains("\"block\":\"base:lamp\"", "Saved " + name + ".vox");
        assertThat(client.world(name).blocks().get(new Pos(2, 15, 2)).block()).isEqualTo("base:brick");
        assertThat(Files.readAllBytes(folder.resolve(name + ".vox"))).startsWith('V', 'O', 'X', ' ');
        assertThat(run(22, example("tower.sh"), name)).contains("world-exists");
    }

    @Test
    void thePythonProgramLaysARoadOverAHill() throws Exception {
        WorldClient world = client.world(service.world(Map.of("generator", "flat")));
        Pos hill = new Pos(4, 6, -1);
        world.blocks().apply(BlockEdit.fill(CellBox.of(new Pos(4, 4, -1), hill), "base:stone"));

        assertThat(run(0, example("road.py"), world.name(), "0", "0", "7", "0")).contains("Changed 30 cells.");
        BoxContents land = world.blocks().read(CellBox.of(new Pos(-2, 3, -2), new Pos(9, 7, 2)));
        assertThat(land.count("base:planks")).isEqualTo(30);
        assertThat(land.at(hill).block()).isEqualTo("base:planks");
        assertThat(run(1, example("road.py"), world.name(), "0", "0", "1", "1", "base:plank"))
                .contains("base:planks")
                .doesNotContain("Traceback");
    }

    @Test
    void theJavaProgramUndoesWhatOneActorDoesInItsBox() throws Exception {
        WorldClient world = client.world(service.world(Map.of()));
        TokenInfo vandal = client.access().createToken(new TokenPlan("vandal", TokenRole.BUILDER).worlds(world.name()));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process warden = start(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                clientClassPath(),
                example("Warden.java"),
                world.name(),
                "0,0,0",
                "3,3,3",
                "vandal");

        try (BufferedReader output = warden.inputReader(StandardCharsets.UTF_8)) {
            assertThat(lineOf(output)).startsWith("Guarding");
            world.blocks().set(new Pos(0, 0, 0), "base:brick");
            CellBox row = CellBox.of(new Pos(0, 0, 0), new Pos(5, 0, 0));
            VoxelyardClient.connect(url, vandal.token())
                    .world(world.name())
                    .blocks()
                    .apply(BlockEdit.fill(row, "base:sand"));

            assertThat(lineOf(output)).endsWith(": 4");
            assertThat(world.blocks().read(row).count("base:sand"))
                    .as("outside the box")
                    .isEqualTo(2);
            assertThat(world.blocks().get(row.min()).block()).isEqualTo("base:brick");
        }
    }

    /** Skips the JVM's note on the options that it found in the environment. */
    private static String lineOf(BufferedReader output) {
        return output.lines()
                .filter(line -> !line.contains("Picked up"))
                .findFirst()
                .orElseThrow();
    }

    /** Nothing of the service, which an integrator does not have. */
    private static String clientClassPath() throws URISyntaxException {
        List<String> entries = new ArrayList<>();
        for (Class<?> type :
                List.of(VoxelyardClient.class, Pos.class, JsonNode.class, JsonParser.class, JsonValue.class)) {
            entries.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        return String.join(File.pathSeparator, entries);
    }

    private static String example(String file) {
        return EXAMPLES.resolve(file).toString();
    }

    private String run(int status, String... command) throws IOException, InterruptedException {
        Process program = start(command);
        String output = new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(program.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    private Process start(String... command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of("VOXELYARD_URL", url, "VOXELYARD_TOKEN", service.adminToken(), "no_proxy", "*"));
        Process program = builder.start();
        started.add(program);
        return program;
    }
}
