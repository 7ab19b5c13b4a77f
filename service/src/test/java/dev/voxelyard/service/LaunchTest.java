package dev.voxelyard.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.service.host.Worlds;
import dev.voxelyard.service.settings.DatabaseSettings;
import dev.voxelyard.service.settings.StartupException;
import dev.voxelyard.service.storage.Storage;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import picocli.CommandLine;

class LaunchTest {
    @TempDir
    Path folder;

    private final StringWriter output = new StringWriter();

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFirstStartNeedsNoSettingsAndPrintsNoToken() throws Exception {
        Path log = folder.resolve("log");
        Path data = folder.resolve("data");
        Process process = launch(log);
        try {
            await().atMost(Call.PATIENCE.multipliedBy(2))
                    .until(() -> !process.isAlive() || Files.readString(log).contains("Admin token"));
            Matcher link =
                    Pattern.compile("(http://127.0.0.1:\\d+)/#/sign-in/(\\S+)").matcher(Files.readString(log));
            assertThat(link.find()).as(Files.readString(log)).isTrue();
            String token = Files.readString(data.resolve("admin-token")).strip();

            assertThat(Files.getPosixFilePermissions(data.resolve("admin-token")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            assertThat(send(link.group(1) + "/api/v1/session", "{\"code\": \"" + link.group(2) + "\"}"))
                    .contains("\"role\":\"admin\"");
            assertThat(send(link.group(1) + "/api/v1/session", "{\"token\": \"" + token + "\"}"))
                    .contains("\"role\":\"admin\"");
            assertThat(send(
                            link.group(1) + "/api/v1/worlds/demo/raycast",
                            "{\"start\": [0, 250, 0], \"direction\": [0, -1, 0], \"maxDistance\": 250}"))
                    .contains("\"block\":\"showcase:cobbles\"");
            assertThatThrownBy(() -> Storage.open(new DatabaseSettings(null, null, null, 2), data))
                    .isInstanceOf(StartupException.class)
                    .hasMessageContaining("already using the data folder");

            process.destroy();
            assertThat(process.waitFor(Call.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .isTrue();
            assertThat(data.resolve("postgres/data/postmaster.pid")).doesNotExist();
            assertThat(Files.readString(log)).doesNotContain(token, " ERROR ", "Exception");
        } finally {
            process.destroy();
            process.waitFor(Call.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            --server.port=http                          | SERVER_PORT is 'http', but must be a whole number, from 0 to 65535.
            --voxelyard.demo-world=maybe                | VOXELYARD_DEMO_WORLD is 'maybe', but must be true or false.
            --voxelyard.limits.cells=0                  | VOXELYARD_LIMITS_CELLS is '0', but must be a whole number, from 1 to
            --voxelyard.limits.json-bytes=lots          | VOXELYARD_LIMITS_JSON_BYTES is 'lots', but must be a size such as 64MB
            --voxelyard.origins=maps.example            | VOXELYARD_ORIGINS is 'maps.example', but must be
            --voxelyard.admin-token=two secret words    | VOXELYARD_ADMIN_TOKEN must be
            --voxelyard.metrics-token=secret            | VOXELYARD_METRICS_TOKEN must be 16 to 512
            --voxelyard.packs-dir=pom.xml               | VOXELYARD_PACKS_DIR must be a folder
            --spring.datasource.url=postgres://a:secret@b | SPRING_DATASOURCE_URL must have the form
            """)
    void aBadSettingGetsOneLineBeforeAnythingStarts(String setting, String message) {
        assertThat(run(setting, "--voxelyard.data-dir=" + folder)).isEqualTo(1);

        assertThat(output.toString())
                .startsWith("Voxelyard cannot start: " + message)
                .hasLineCount(1)
                .doesNotContain("secret");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aDatabaseThatRefusesIsNamedWithoutItsPassword() {
        String url = TestService.shared().database().jdbcUrl().replaceFirst("\\?.*", "");

        assertThatThrownBy(
                        () -> Storage.open(new DatabaseSettings(url + "?password=secret", "nobody", null, 2), folder))
                .isInstanceOf(StartupException.class)
                .hasMessageContainingAll(url, "nobody", "SPRING_DATASOURCE_URL")
                .hasMessageNotContaining("secret");
    }

    @Test
    void aPortInUseIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                TestService service = TestService.create().set("server.port", "" + taken.getLocalPort())) {
            assertThatThrownBy(service::start)
                    .isInstanceOf(StartupException.class)
                    .hasMessageStartingWith("Port " + taken.getLocalPort() + " is in use");
        }
    }

    @Test
    void subCommandsRunWithoutServing() {
        PrintStream standard = System.out;
        ByteArrayOutputStream report = new ByteArrayOutputStream();
        System.setOut(new PrintStream(report, true, StandardCharsets.UTF_8));
        try {
            assertThat(run("check-pack", "../packs/base")).isZero();
        } finally {
            System.setOut(standard);
        }
        assertThat(report.toString(StandardCharsets.UTF_8)).contains("base:stone");
        assertThat(run("check-pak", "../packs/base")).isEqualTo(2);
        assertThat(output.toString()).contains("Unknown command or option 'check-pak'");
    }

    @Test
    void whatUsesTheDatabaseIsClosedBeforeIt() {
        ConfigurableApplicationContext context = TestService.shared().context();
        Set<String> closedFirst = new HashSet<>();
        Deque<String> unvisited = new ArrayDeque<>(List.of(context.getBeanNamesForType(Storage.class)));
        while (!unvisited.isEmpty()) {
            Arrays.stream(context.getBeanFactory().getDependentBeans(unvisited.pop()))
                    .filter(closedFirst::add)
                    .forEach(unvisited::add);
        }

        assertThat(closedFirst).contains(context.getBeanNamesForType(Worlds.class));
    }

    @Test
    void textInTheLogCannotPassForAnEntry() {
        TestService.shared();
        PrintStream console = System.out;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setOut(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            LoggerFactory.getLogger(LaunchTest.class)
                    .warn("a\nforged\u001b[2J", new IllegalStateException("b\nforged\rforged"));
        } finally {
            System.setOut(console);
        }

        assertThat(log.toString(StandardCharsets.UTF_8)).contains("a?forged?[2J", "IllegalStateException");
        assertThat(log.toString(StandardCharsets.UTF_8).lines()).noneMatch(line -> line.startsWith("forged"));
    }

    private int run(String... arguments) {
        PrintWriter writer = new PrintWriter(output, true);
        return new CommandLine(new Voxelyard()).setOut(writer).setErr(writer).execute(arguments);
    }

    private Process launch(Path log) throws IOException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder =
                new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classPath, Voxelyard.class.getName());
        builder.environment().keySet().removeIf(name -> name.matches("(VOXELYARD|SPRING|SERVER)_.*"));
        builder.environment().put("SERVER_PORT", "0");
        return builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    private static String send(String url, String body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .timeout(Call.PATIENCE)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
