package dev.voxelyard.helm;

import static dev.voxelyard.helm.Manifests.pod;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.marcnuri.helm.LintResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ChartTest {
    @ParameterizedTest
    @ValueSource(strings = {"default", "cluster", "stopped", "plain", "long-name", "everything"})
    void rendersSoundManifests(String name, @TempDir Path scratch) throws IOException {
        LintResult lint = Chart.lint(Chart.values(name), scratch);
        assertThat(lint.isFailed()).as("%s", lint.getMessages()).isFalse();

        Manifests manifests = Chart.render(Chart.values(name));
        manifests.objects().forEach(Shapes::check);
        new References(manifests).check();
        manifests.pods().forEach(ChartTest::requireRestricted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "readOnlyRootFilesystem"        | "readOnlyRootFileSystem"
            "value":"8080"                  | "value":8080
            "policy/v1"                     | "policy/v2"
            "key":"metrics-token"           | "key":"metrics"
            "targetPort":"http"             | "targetPort":"web"
            "claimName":"voxelyard-backups" | "claimName":"backups"
            $(PGPORT)                       | $(PG_PORT)
            "serviceName":"voxelyard-headless" | "serviceName":"voxelyard"
            """)
    void theChecksNoticeAMistake(String right, String wrong) throws IOException {
        Manifests broken = new Manifests(Chart.render(Chart.values("cluster")).objects().stream()
                .map(object -> JsonMapper.shared().readTree(object.toString().replace(right, wrong)))
                .toList());

        assertThatThrownBy(() -> {
                    broken.objects().forEach(Shapes::check);
                    new References(broken).check();
                })
                .isInstanceOf(AssertionError.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            replicaCount: 2                                          | no majority
            replicas: 3                                              | replicas
            backup: {enable: true}                                   | enable
            backup: {keep: 0}                                        | keep
            logFormat: xml                                           | logFormat
            resources: {limits: {memory: 512Mi}}                     | at least 896Mi
            resources: {limits: null}                                | limits
            javaOptions: [-Xmx8g]                                    | must not size the heap
            ingress: {enabled: true}                                 | needs ingress.host
            metrics: {alerts: {enabled: true}}                       | needs metrics.serviceMonitor
            database: {host: db.example.test}                        | needs database.existingSecret
            database: {existingSecret: own-db, sslMode: verify-full} | needs database.caSecret
            replicaCount: 12                                         | at least 202
            settings: {SERVER_PORT: 9000}                            | SERVER_PORT is managed by the chart
            """)
    void refusesValuesWithTheReason(String values, String reason) {
        assertThatThrownBy(() -> Chart.render(values)).hasMessageContaining(reason);
    }

    @Test
    void theHeapAndTheBudgetFollowTheLimit() throws IOException {
        Manifests smallest = Chart.render(Chart.values("plain"));
        Manifests large = Chart.render(Chart.values("everything"));

        assertThat(smallest.serverSetting("JDK_JAVA_OPTIONS")).startsWith("-Xmx512m -XX:+UseG1GC ");
        assertThat(smallest.serverSetting("VOXELYARD_LIMITS_MEMORY_BYTES")).isEqualTo("256MB");
        assertThat(large.serverSetting("JDK_JAVA_OPTIONS"))
                .startsWith("-Xmx5376m ")
                .endsWith("-XX:+UseZGC")
                .doesNotContain("G1");
        assertThat(large.serverSetting("VOXELYARD_LIMITS_MEMORY_BYTES")).isEqualTo("2688MB");
        assertThat(large.serverSetting("VOXELYARD_LIMITS_CELLS")).isEqualTo("33554432");
    }

    @Test
    void growingChangesNothingImmutableAndRestartsNoMoreThanItMust() throws IOException {
        Manifests one = Chart.render("{}");
        Manifests three = Chart.render("replicaCount: 3");
        Manifests five = Chart.render("replicaCount: 5");

        assertThat(one.server().at("/spec/replicas").asInt()).isEqualTo(1);
        assertThat(one.serverSetting("VOXELYARD_CLUSTER_SEEDS")).isNull();
        assertThat(one.all("PodDisruptionBudget")).isEmpty();
        assertThat(three.all("PodDisruptionBudget")).hasSize(1);
        for (String immutable : List.of("selector", "serviceName", "podManagementPolicy", "volumeClaimTemplates")) {
            assertThat(three.server().get("spec").path(immutable))
                    .isEqualTo(one.server().get("spec").path(immutable));
        }
        assertThat(three.get("StatefulSet", "voxelyard-postgresql"))
                .isEqualTo(one.get("StatefulSet", "voxelyard-postgresql"));
        assertThat(pod(five.server())).isEqualTo(pod(three.server()));
    }

    @Test
    void thePoliciesOpenEachPortToThoseWhoNeedIt() throws IOException {
        Manifests manifests = Chart.render(Chart.values("cluster") + "  httpFrom: [{ipBlock: {cidr: 192.0.2.0/24}}]");
        References policies = new References(manifests);
        JsonNode server = pod(manifests.server());
        JsonNode database = pod(manifests.get("StatefulSet", "voxelyard-postgresql"));

        assertThat(callers(manifests, pod -> policies.mayCall(pod, server, 8080)))
                .containsExactly("test");
        assertThat(callers(manifests, pod -> policies.mayCall(pod, server, 7355)))
                .containsExactly("server");
        assertThat(callers(manifests, pod -> policies.mayCall(pod, server, 7356)))
                .containsExactly("server");
        assertThat(callers(manifests, pod -> policies.mayCall(pod, database, 5432)))
                .containsExactlyInAnyOrder("server", "backup", "restore");
    }

    @Test
    void theTestPodIsAHook() throws IOException {
        JsonNode annotations = Chart.render("{}").get("Pod", "voxelyard-test").at("/metadata/annotations");

        assertThat(annotations.get("was-hook").asString()).isEqualTo("test");
    }

    @Test
    void forwardedAddressesAreBelievedOnlyBehindAProxy() throws IOException {
        String strategy = "SERVER_FORWARD_HEADERS_STRATEGY";
        assertThat(Chart.render("service: {type: NodePort}").serverSetting(strategy))
                .isEqualTo("none");
        assertThat(Chart.render("proxy: {enabled: true}").serverSetting(strategy))
                .isEqualTo("native");
    }

    @Test
    void withSecretsOfOnesOwnEveryRenderingIsTheSame() throws IOException {
        Manifests manifests = Chart.render(Chart.values("everything"));

        assertThat(manifests).isEqualTo(Chart.render(Chart.values("everything")));
        assertThat(manifests.all("Secret")).isEmpty();
        assertThat(manifests.all("StatefulSet")).hasSize(1);
        assertThat(manifests.get("CronJob", "voxelyard-backup").findValuesAsString("image"))
                .containsExactly("docker.io/library/postgres:16");
        assertThat(manifests.get("PrometheusRule", "voxelyard").findValuesAsString("alert"))
                .contains("VoxelyardDown")
                .doesNotContain("VoxelyardTicksSlow");
    }

    @Test
    void theChartAndComposeRunTheImageThatMavenBuilds() throws IOException {
        String version = Pattern.compile("<version>(.*)</version>")
                .matcher(Files.readString(Path.of("pom.xml")))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        Manifests manifests = Chart.render("{}");
        JsonNode services = Chart.YAML.readTree(Path.of("../compose.yaml")).get("services");

        assertThat(manifests.serverContainer().get("image").asString()).isEqualTo("voxelyard:" + version);
        assertThat(services.at("/voxelyard/image").asString()).endsWith(":-voxelyard:" + version + "}");
        assertThat(manifests
                        .serverContainer()
                        .get("env")
                        .valueStream()
                        .map(variable -> variable.get("name").asString()))
                .containsAll(services.at("/voxelyard/environment").propertyNames());
    }

    private static List<String> callers(Manifests manifests, Predicate<JsonNode> allowed) {
        return manifests.pods().stream()
                .filter(allowed)
                .map(pod -> pod.at("/metadata/labels")
                        .get("app.kubernetes.io/component")
                        .asString())
                .toList();
    }

    /** The Pod Security Standard "restricted", and a little more. */
    private static void requireRestricted(JsonNode pod) {
        JsonNode spec = pod.get("spec");
        assertThat(spec.get("enableServiceLinks").asBoolean()).isFalse();
        assertThat(spec.get("automountServiceAccountToken").asBoolean()).isFalse();
        assertThat(spec.at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
        assertThat(spec.at("/securityContext/runAsUser").asInt()).isPositive();
        assertThat(spec.at("/securityContext/seccompProfile/type").asString()).isEqualTo("RuntimeDefault");
        assertThat(spec.findParents("image")).isNotEmpty().allSatisfy(container -> {
            assertThat(container.at("/securityContext/readOnlyRootFilesystem").asBoolean())
                    .isTrue();
            assertThat(container
                            .get("securityContext")
                            .get("allowPrivilegeEscalation")
                            .asBoolean())
                    .isFalse();
            assertThat(container.at("/securityContext/capabilities/drop/0").asString())
                    .isEqualTo("ALL");
            assertThat(container.at("/resources/requests").propertyNames()).contains("cpu", "memory");
            assertThat(container.at("/resources/limits").propertyNames()).contains("memory");
        });
    }
}
