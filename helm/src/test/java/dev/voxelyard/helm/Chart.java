package dev.voxelyard.helm;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/** The chart, through Helm itself. Values are given as YAML. */
final class Chart {
    static final Path FOLDER = Path.of("voxelyard").toAbsolutePath();
    static final String RELEASE = "voxelyard";
    static final String NAMESPACE = "games";
    static final String KUBERNETES = "1.31.0";
    static final YAMLMapper YAML = YAMLMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private Chart() {}

    static Manifests render(String values) throws IOException {
        Path copy = Files.createTempDirectory("voxelyard-chart");
        try {
            FileSystemUtils.copyRecursively(FOLDER, copy);
            // The library prints no hooks, so in this copy the test's pod is an ordinary object.
            Path hook = copy.resolve("templates/tests/write-and-read.yaml");
            Files.writeString(hook, Files.readString(hook).replace("helm.sh/hook: test", "was-hook: test"));
            Path file = Files.writeString(copy.resolve("given.yaml"), values);
            return Manifests.parse(new Helm(copy)
                    .template()
                    .withName(RELEASE)
                    .withNamespace(NAMESPACE)
                    .withKubeVersion(KUBERNETES)
                    .withValuesFile(file)
                    .call());
        } finally {
            FileSystemUtils.deleteRecursively(copy);
        }
    }

    /** The library's linter takes no values, so it gets a copy of the chart that has them as its defaults. */
    static LintResult lint(String values, Path scratch) throws IOException {
        Path copy = scratch.resolve("voxelyard");
        FileSystemUtils.copyRecursively(FOLDER, copy);
        ObjectNode defaults = (ObjectNode) YAML.readTree(copy.resolve("values.yaml"));
        merge(defaults, YAML.readTree(values));
        Files.writeString(copy.resolve("values.yaml"), defaults.toString());
        return new Helm(copy).lint().strict().call();
    }

    /** One of the sets of values in the test resources. */
    static String values(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/values", name + ".yaml"));
    }

    private static void merge(ObjectNode into, JsonNode values) {
        values.forEachEntry((name, value) -> {
            if (value.isNull()) {
                into.remove(name);
            } else if (value.isObject() && into.get(name) instanceof ObjectNode nested) {
                merge(nested, value);
            } else {
                into.set(name, value);
            }
        });
    }
}
