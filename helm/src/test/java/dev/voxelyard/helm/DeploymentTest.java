package dev.voxelyard.helm;

import static dev.voxelyard.helm.Manifests.pod;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.service.testing.TestZips;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One release through its life, in order: installed alone, backed up, restored, grown to a cluster, and cut off. */
@DisabledOnOs(OS.WINDOWS)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DeploymentTest {
    private static final String SHARED_VALUES = """
            ingress: {enabled: true, host: voxels.example.test}
            proxy: {networks: [127.0.0.0/8]}
            backup: {enabled: true, keep: 2}
            metrics: {serviceMonitor: {enabled: true}, alerts: {enabled: true}, dashboard: {enabled: true}}
            settings: {VOXELYARD_LIMITS_ANONYMOUS_REQUESTS: 1}
            demoWorld: false
            """;
    private static final String GENERATED = "voxelyard-generated";
    private static final String WORLD = "worlds/island";

    private SystemPostgres postgres;
    private Kubelet kubelet;
    private Path overrides;
    private Manifests manifests;
    private Replica first;
    private String viewerToken;
    private List<JsonNode> backedUp;

    @BeforeAll
    void install(@TempDir Path folder) throws Exception {
        postgres = new SystemPostgres();
        overrides = Files.createDirectory(folder.resolve("overrides"));
        kubelet = new Kubelet(folder, List.of(overrides, postgres.programs()));
        manifests = Chart.render(SHARED_VALUES + "logFormat: json");
        kubelet.apply(manifests);

        JsonNode database = manifests.get("Service", "voxelyard-postgresql");
        kubelet.route(Manifests.name(database), "127.0.0.1");
        kubelet.route(database.at("/spec/ports/0/port").asString(), postgres.port());
        Map<String, String> bundled = kubelet.environment(
                "", pod(manifests.get("StatefulSet", "voxelyard-postgresql")).at("/spec/containers/0"));
        postgres.create(bundled.get("POSTGRES_DB"), bundled.get("POSTGRES_USER"), bundled.get("POSTGRES_PASSWORD"));

        first = Replica.start(kubelet, manifests, 0);
        first.awaitReady();
        JsonNode service = manifests.get("Service", Chart.RELEASE);
        kubelet.route(Manifests.name(service) + ":" + service.at("/spec/ports/0/port"), "127.0.0.1:" + first.port());
    }

    @AfterAll
    void uninstall() throws IOException {
        if (kubelet != null) {
            kubelet.close();
        }
        if (postgres != null) {
            postgres.close();
        }
    }

    @Test
    @Order(1)
    void theProbesAndTheHelmTestPass() throws Exception {
        assertThat(first.probe("liveness")).isEqualTo(200);
        assertThat(helmTest().succeeded()).contains("written and read back");
        assertThat(first.call("GET", "worlds", "").get("items")).isEmpty();
    }

    @Test
    @Order(2)
    void everyLineOfTheLogIsJson() throws IOException {
        first.program().awaitThat(() -> first.program().log().contains("is ready"));

        assertThat(Files.readAllLines(first.program().output()))
                .allSatisfy(
                        line -> assertThat(JsonMapper.shared().readTree(line).propertyNames())
                                .contains("@timestamp", "log", "message"));
        assertThat(first.program().log()).doesNotContain("sign-in", first.adminToken());
    }

    @Test
    @Order(3)
    void callersBehindTheIngressHaveRatesOfTheirOwn() throws Exception {
        List<Integer> statuses = new ArrayList<>();
        for (String caller : List.of("203.0.113.1", "203.0.113.2", "203.0.113.1")) {
            statuses.add(Replica.send(first.request("/api/v1/worlds").header("X-Forwarded-For", caller))
                    .statusCode());
        }

        assertThat(statuses).containsExactly(200, 200, 429);
    }

    @Test
    @Order(4)
    void aReplicaThatWasAddedBehindHelmsBackDoesNotStart() throws IOException {
        assertThat(prepare("voxelyard-1").failed()).contains("Set replicaCount with Helm");
    }

    @Test
    @Order(5)
    void aBackupOfARunningServiceKeepsTheNewestDumps() throws Exception {
        build();
        backedUp = contents(first);
        Path backups = Files.createDirectories(kubelet.claim("voxelyard-backups"));
        Files.writeString(backups.resolve("voxelyard-20010101T000000Z.dump"), "oldest");
        Path older = Files.writeString(backups.resolve("voxelyard-20020101T000000Z.dump"), "older");

        Path otherVersion =
                Files.writeString(overrides.resolve("pg_dump"), "#!/bin/sh\necho 'pg_dump (PostgreSQL) 99.1'");
        assertThat(otherVersion.toFile().setExecutable(true)).isTrue();
        assertThat(backUp().failed()).contains("pg_dump is 99", "Set database.majorVersion");
        Files.delete(otherVersion);
        backUp().succeeded();

        assertThat(files(backups))
                .hasSize(2)
                .startsWith(older)
                .allMatch(file -> file.toString().endsWith(".dump"));
        assertThat(restore("latest").failed()).contains("Stop every replica first");
    }

    @Test
    @Order(6)
    void theManualsRestoreReplacesAllOrNothing() throws Exception {
        first.call("DELETE", WORLD, "");
        first.call("POST", "worlds", "{'name': 'later'}");
        postgres.sql("voxelyard", "SET ROLE voxelyard; CREATE TABLE of_a_later_release (id int)");

        for (List<String> command : manualsRestore()) {
            String[] object = command.stream()
                    .filter(word -> word.contains("/voxelyard"))
                    .findFirst()
                    .orElseThrow()
                    .split("/", -1);
            JsonNode target = manifests.get(
                    Map.of("statefulset", "StatefulSet", "deployment", "Deployment", "pod", "StatefulSet")
                            .get(object[0]),
                    object[1].replaceFirst("-0$", ""));
            if (target.equals(manifests.server()) && command.contains("--replicas=0")) {
                first.program().stop();
                await().atMost(Program.PATIENCE)
                        .until(() -> postgres.sql(
                                        "postgres",
                                        "SELECT pid FROM pg_stat_activity WHERE application_name = 'voxelyard'")
                                == null);
                aDumpThatIsCutShortChangesNothing();
            } else if (command.get(1).equals("exec")) {
                kubelet.exec("restore", pod(target), command.subList(command.indexOf("--") + 1, command.size()))
                        .succeeded();
            }
        }

        assertThat(worldsInTheDatabase()).isEqualTo("island");
        assertThat(postgres.sql("voxelyard", "SELECT to_regclass('of_a_later_release')"))
                .isNull();
        // What was restored must itself back up and restore.
        backUp().succeeded();
        restore("latest").succeeded();
    }

    @Test
    @Order(7)
    void aClusterServesTheRestoredWorldWhole() throws Exception {
        kubelet.addSecret(
                "own-database",
                Map.of(
                        "host",
                        "db.example.test",
                        "port",
                        "5432",
                        "dbname",
                        "voxelyard",
                        "username",
                        "voxelyard",
                        "password",
                        kubelet.secret(GENERATED, "postgres-password")));
        kubelet.route("db.example.test", "127.0.0.1");
        manifests = Chart.render(SHARED_VALUES + """
                replicaCount: 3
                secrets: {existingSecret: %s}
                database: {existingSecret: own-database}
                """.formatted(GENERATED));
        String peers =
                manifests.server().at("/spec/serviceName").asString() + "." + Chart.NAMESPACE + ".svc.cluster.local";
        for (String name : List.of("voxelyard-0", "voxelyard-1", "voxelyard-2")) {
            kubelet.route(name + "." + peers + ":7355", "127.0.0.1:" + kubelet.port(name, 7355));
        }

        // Two of the three, which is also what each step of an upgrade looks like.
        first = Replica.start(kubelet, manifests, 0);
        Replica last = Replica.start(kubelet, manifests, 2);
        first.awaitReady();
        last.awaitReady();

        assertThat(contents(first)).isEqualTo(backedUp);
        assertThat(contents(last)).isEqualTo(backedUp);
        Replica.ok(last.request("/api/v1/" + WORLD, viewerToken));
        last.call("PUT", WORLD + "/blocks/0/30/0", "{'block': 'base:stone'}");
        helmTest().succeeded();
        first.program()
                .awaitThat(() -> scrape().contains("voxelyard_cluster_members 2.0")
                        && first.program().log().contains("Admin token"));
        assertThat(first.program().log()).doesNotContain("sign-in");
        assertThat(files(kubelet.root())).isEmpty();
    }

    @Test
    @Order(8)
    void alertsPanelsAndTheManualNameOnlyRealMetrics() throws Exception {
        String scrape = scrape();
        List<String> alerts = manifests.get("PrometheusRule", Chart.RELEASE).findValuesAsString("expr");
        JsonNode dashboard = JsonMapper.shared()
                .readTree(manifests
                        .get("ConfigMap", "voxelyard-dashboard")
                        .at("/data/voxelyard.json")
                        .asString());

        assertThat(alerts).isNotEmpty().allSatisfy(query -> Queries.check(query, scrape));
        assertThat(dashboard.findValuesAsString("expr")).isNotEmpty().allSatisfy(query -> Queries.check(query, scrape));
        assertThat(matches("label_values\\((\\w+)", dashboard.toString()))
                .isNotEmpty()
                .allSatisfy(name -> Queries.check(name + "{}", scrape));
        assertThatThrownBy(() -> Queries.check("rate(voxelyard_ticks_total{}[5m])", scrape))
                .isInstanceOf(AssertionError.class);
        assertThat(matches("`(voxelyard_\\w+)", manual()))
                .hasSameElementsAs(matches("# TYPE (voxelyard_\\w+)(?<!_max) ", scrape));
    }

    @Test
    @Order(9)
    void withoutTheDatabaseAReplicaIsUnreadyButAlive() throws Exception {
        postgres.stop();

        assertThat(first.probe("readiness")).isEqualTo(503);
        assertThat(first.probe("liveness")).isEqualTo(200);
        assertThat(scrape()).contains("voxelyard_database_up 0.0");
        Program waiting = prepare("voxelyard-1");
        waiting.awaitThat(() -> waiting.log().contains("Waiting for PostgreSQL"));
    }

    /** A world with something of each kind that the database holds, part of it only in the journal. */
    private void build() throws Exception {
        byte[] pack = TestZips.pack(
                "gauges",
                "1.0",
                Map.of("blocks/dial.json", "{\"fields\": {\"level\": {\"type\": \"int32\"}}, \"inventory-size\": 2}"));
        Replica.ok(first.request("/api/v1/packs", first.adminToken())
                .header("Content-Type", "application/zip")
                .POST(HttpRequest.BodyPublishers.ofByteArray(pack)));
        first.call("POST", "worlds", "{'name': 'island', 'generator': 'flat', 'packs': ['base', 'gauges']}");
        first.call("PUT", WORLD + "/blocks/1/20/1", "{'block': 'gauges:dial', 'fields': {'level': 7}}");
        first.call("POST", WORLD + "/players", "{'name': 'visitor', 'pos': [0, 100, 0]}");
        first.call("POST", WORLD + "/lua", "{'code': 'file.write([[world:note]], [[kept]])'}");
        Replica.ok(first.request("/api/v1/" + WORLD + "/archive", first.adminToken()));
        first.call(
                "POST",
                WORLD + "/edits",
                "{'edits': [{'op': 'fill', 'from': [2, 1, 2], 'to': [20, 9, 4], 'block': 'base:glass'}]}");
        viewerToken = first.call("POST", "tokens", "{'name': 'guest', 'role': 'viewer'}")
                .get("token")
                .asString();
    }

    private static List<JsonNode> contents(Replica replica) throws Exception {
        JsonNode box = replica.call("GET", WORLD + "/blocks?from=0,0,0&to=20,20,4", "");
        JsonNode dial = replica.call("GET", WORLD + "/blocks/1/20/1", "");
        return List.of(
                box.get("palette"),
                box.get("cells"),
                dial.get("fields"),
                dial.get("inventory"),
                replica.call("GET", WORLD + "/history?from=0,0,0&to=20,20,4", "")
                        .get("items"),
                replica.call("GET", WORLD + "/players", "").at("/items/0").get("name"),
                replica.call("POST", WORLD + "/lua", "{'code': 'return file.read([[world:note]])'}")
                        .get("result"));
    }

    private void aDumpThatIsCutShortChangesNothing() throws Exception {
        Path backups = kubelet.claim("voxelyard-backups");
        byte[] whole = Files.readAllBytes(files(backups).get(1));
        Files.write(backups.resolve("cut"), Arrays.copyOf(whole, whole.length - 200));

        assertThat(restore("cut").failed()).contains("cut was not restored");
        assertThat(worldsInTheDatabase()).isEqualTo("later");
    }

    private String worldsInTheDatabase() throws SQLException {
        return postgres.sql("voxelyard", "SELECT string_agg(name, ' ') FROM world");
    }

    private Program helmTest() throws IOException {
        return kubelet.run("test", manifests.get("Pod", "voxelyard-test"));
    }

    private Program prepare(String name) throws IOException {
        JsonNode container = pod(manifests.server()).at("/spec/initContainers/0");
        return kubelet.start(name, pod(manifests.server()), container, Kubelet.command(container));
    }

    private Program backUp() throws IOException {
        return kubelet.run("backup", pod(manifests.get("CronJob", "voxelyard-backup")));
    }

    private Program restore(String dump) throws IOException {
        return kubelet.exec(
                "restore",
                pod(manifests.get("Deployment", "voxelyard-restore")),
                List.of("bash", "/scripts/restore.sh", dump));
    }

    /** As the ServiceMonitor says to. */
    private String scrape() throws IOException, InterruptedException {
        JsonNode endpoint = manifests.get("ServiceMonitor", Chart.RELEASE).at("/spec/endpoints/0");
        return Replica.ok(first.request(
                endpoint.get("path").asString(), kubelet.secret(endpoint.at("/authorization/credentials"))));
    }

    private static List<List<String>> manualsRestore() throws IOException {
        return matches("(?s)\n## Restore\n.*?```sh\n(.*?)```", manual())
                .get(0)
                .lines()
                .map(line -> List.of(line.replaceFirst("#.*", "").strip().split(" +")))
                .toList();
    }

    private static String manual() throws IOException {
        return Files.readString(Path.of("../docs/operations.md"));
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
