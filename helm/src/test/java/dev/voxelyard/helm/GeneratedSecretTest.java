package dev.voxelyard.helm;

import static org.assertj.core.api.Assertions.assertThat;

import com.marcnuri.helm.DryRun;
import com.marcnuri.helm.Helm;
import com.marcnuri.helm.InstallCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class GeneratedSecretTest {
    private static final String SECRET = "voxelyard-generated";

    @TempDir
    Path chart;

    private ApiServer api;

    @BeforeEach
    void serve() throws IOException {
        api = new ApiServer();
        // The library's dry run prints only the notes, so this copy of the chart repeats the Secret there.
        FileSystemUtils.copyRecursively(Chart.FOLDER, chart);
        Files.writeString(
                chart.resolve("templates/NOTES.txt"),
                "\n---\n{{ include (print .Template.BasePath \"/secret.yaml\") . }}",
                StandardOpenOption.APPEND);
    }

    @AfterEach
    void stop() throws IOException {
        api.close();
    }

    @Test
    void itIsDrawnOnceAndThenKept() {
        String first = install();
        ObjectNode secret = (ObjectNode) secretIn(first);
        assertThat(secret.get("data").values()).hasSize(4).doesNotHaveDuplicates();
        assertThat(secretIn(install()).get("data")).isNotEqualTo(secret.get("data"));
        assertThat(first)
                .contains(
                        "get secret " + SECRET + " -o jsonpath='{.data.admin-token}'",
                        "port-forward service/voxelyard 8080:80");

        secret.withObject("/metadata/annotations")
                .put("meta.helm.sh/release-name", Chart.RELEASE)
                .put("meta.helm.sh/release-namespace", Chart.NAMESPACE);
        api.put("/api/v1/namespaces/" + Chart.NAMESPACE + "/secrets/" + SECRET, secret);

        assertThat(secretIn(install()).get("data")).isEqualTo(secret.get("data"));
    }

    /** The library's {@code template} would send a lookup to whichever cluster the user has set up. */
    @Test
    void aRenderingWithoutAClusterLooksNothingUp() {
        dryRun().clientOnly().withKubeVersion(Chart.KUBERNETES).call();
        assertThat(api.asked()).isEmpty();

        install();
        assertThat(api.asked()).anyMatch(path -> path.endsWith(SECRET));
    }

    @Test
    void neitherABlindRenderingNorAnUninstallCanReplaceIt() throws IOException {
        JsonNode secret = Chart.render("{}").get("Secret", SECRET);

        assertThat(secret.get("immutable").asBoolean()).isTrue();
        assertThat(secret.at("/metadata/annotations")
                        .get("helm.sh/resource-policy")
                        .asString())
                .isEqualTo("keep");
    }

    private String install() {
        return dryRun().call().getOutput();
    }

    private InstallCommand dryRun() {
        return new Helm(chart)
                .install()
                .withName(Chart.RELEASE)
                .withNamespace(Chart.NAMESPACE)
                .withKubeConfig(api.config())
                .disableOpenApiValidation()
                .dryRun()
                .withDryRunOption(DryRun.SERVER);
    }

    private static JsonNode secretIn(String output) {
        return Manifests.parse(output.substring(output.indexOf("\n---"))).get("Secret", SECRET);
    }
}
