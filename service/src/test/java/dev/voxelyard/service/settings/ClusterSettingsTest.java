package dev.voxelyard.service.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySourcesPropertyResolver;

class ClusterSettingsTest {
    private final Map<String, Object> settings = new HashMap<>(Map.of(
            "voxelyard.cluster.seeds", "Pod-0.voxelyard.svc:7355, [::1]:7355,",
            "voxelyard.cluster.address", "pod-0.voxelyard.svc:7355",
            "voxelyard.admin-token", "the-admin-token",
            "spring.datasource.url", "jdbc:postgresql://db/voxelyard"));

    @Test
    void aNameListensEverywhereAndAnAddressOnlyThere() {
        ClusterSettings cluster = read().orElseThrow();

        assertThat(cluster.seeds()).containsExactly(cluster.address(), new Endpoint("[::1]", 7355));
        assertThat(cluster.seeds().stream().map(Endpoint::bindHost)).containsExactly("0.0.0.0", "[::1]");
        assertThat(cluster.secret()).isEqualTo("the-admin-token");
        assertThat(cluster.toString()).doesNotContain("the-admin-token");
    }

    @Test
    void emptySettingsMeanOneReplica() {
        settings.putAll(Map.of("voxelyard.cluster.seeds", "", "voxelyard.cluster.address", " "));
        assertThat(read()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "voxelyard.cluster.seeds, ''",
        "voxelyard.cluster.seeds, pod-0",
        "voxelyard.cluster.address, ''",
        "voxelyard.cluster.address, pod-0:65536",
        "voxelyard.cluster.address, 'a:1,b:1'",
        "voxelyard.cluster.failover-seconds, 1",
        "voxelyard.admin-token, ''",
        "spring.datasource.url, ''"
    })
    void aBadSettingIsNamed(String name, String value) {
        settings.put(name, value);
        assertThatThrownBy(this::read)
                .isInstanceOf(StartupException.class)
                .hasMessageContaining(SettingsReader.variable(name));
    }

    private Optional<ClusterSettings> read() {
        MutablePropertySources sources = new MutablePropertySources();
        sources.addFirst(new MapPropertySource("test", settings));
        return new SettingsReader(new PropertySourcesPropertyResolver(sources)).cluster();
    }
}
