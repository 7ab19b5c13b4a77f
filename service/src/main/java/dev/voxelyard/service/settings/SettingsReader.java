package dev.voxelyard.service.settings;

import dev.voxelyard.persistence.ConnectionPool;
import dev.voxelyard.service.api.Limits;
import dev.voxelyard.service.api.Text;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.PropertyResolver;

/** Reads the settings, and throws {@link StartupException} for a bad one. An empty value counts as unset. */
public final class SettingsReader {
    private static final Pattern TOKEN = Pattern.compile("[\\x21-\\x7e]{1,512}");
    private static final Pattern ORIGIN = Pattern.compile("https?://[^/\\s*]+");
    private static final int FAILOVER_SECONDS = 8;
    private static final int MOST_FAILOVER_SECONDS = 600;
    private static final int MOST_CONNECTIONS = 1_000;
    private static final int SHORTEST_METRICS_TOKEN = 16;

    private final PropertyResolver properties;

    public SettingsReader(PropertyResolver properties) {
        this.properties = properties;
    }

    /** A Spring property's name as an environment variable. */
    public static String variable(String property) {
        return property.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }

    public Settings settings() {
        Path dataDir = folder("voxelyard.data-dir", Path.of("data"));
        Path packsDir = folder("voxelyard.packs-dir", dataDir.resolve("packs"));
        return new Settings(
                dataDir,
                packsDir,
                adminToken(),
                metricsToken(),
                flag("voxelyard.sign-in-link", true),
                flag("voxelyard.demo-world", true),
                origins());
    }

    public Limits limits() {
        try {
            return new Limits(limit -> text(limit.property()));
        } catch (IllegalArgumentException bad) {
            throw new StartupException(bad.getMessage() + ".", bad);
        }
    }

    public DatabaseSettings database() {
        String url = text("spring.datasource.url");
        if (url != null && !url.startsWith("jdbc:postgresql:")) {
            throw new StartupException(
                    "SPRING_DATASOURCE_URL must have the form jdbc:postgresql://HOST:PORT/DATABASE.");
        }
        return new DatabaseSettings(
                url,
                text("spring.datasource.username"),
                properties.getProperty("spring.datasource.password"),
                number("voxelyard.database-connections", ConnectionPool.DEFAULT_SIZE, 2, MOST_CONNECTIONS));
    }

    /** Empty for a single replica. */
    public Optional<ClusterSettings> cluster() {
        List<Endpoint> seeds = endpoints("voxelyard.cluster.seeds");
        List<Endpoint> address = endpoints("voxelyard.cluster.address");
        if (seeds.isEmpty() && address.isEmpty()) {
            return Optional.empty();
        }
        if (seeds.isEmpty() || address.size() != 1) {
            throw new StartupException(
                    "A cluster needs both VOXELYARD_CLUSTER_SEEDS and one VOXELYARD_CLUSTER_ADDRESS.");
        }
        String token = adminToken();
        if (token == null || database().url() == null) {
            throw new StartupException(
                    "A cluster needs SPRING_DATASOURCE_URL and VOXELYARD_ADMIN_TOKEN, the same on every replica.");
        }
        return Optional.of(new ClusterSettings(
                seeds,
                address.get(0),
                number("voxelyard.cluster.forward-port", 0, 0, Endpoint.LAST_PORT),
                Duration.ofSeconds(
                        number("voxelyard.cluster.failover-seconds", FAILOVER_SECONDS, 2, MOST_FAILOVER_SECONDS)),
                Objects.requireNonNullElse(text("voxelyard.cluster.secret"), token)));
    }

    /** Spring would take a negative port as "do not listen". */
    public void checkPort() {
        number("server.port", 0, 0, Endpoint.LAST_PORT);
    }

    private @Nullable String adminToken() {
        String token = text("voxelyard.admin-token");
        if (token != null && !TOKEN.matcher(token).matches()) {
            throw new StartupException(
                    "VOXELYARD_ADMIN_TOKEN must be at most 512 printable ASCII characters, without spaces.");
        }
        return token;
    }

    /** It is checked ahead of the rate for wrong tokens, so it must be too long to guess. */
    private @Nullable String metricsToken() {
        String token = text("voxelyard.metrics-token");
        if (token != null && (!TOKEN.matcher(token).matches() || token.length() < SHORTEST_METRICS_TOKEN)) {
            throw new StartupException("VOXELYARD_METRICS_TOKEN must be " + SHORTEST_METRICS_TOKEN
                    + " to 512 printable ASCII characters, without spaces.");
        }
        return token;
    }

    private List<String> origins() {
        String name = "voxelyard.origins";
        List<String> origins = Arrays.stream(Objects.toString(text(name), "").split(",", -1))
                .map(origin -> origin.strip().toLowerCase(Locale.ROOT).replaceFirst("/$", ""))
                .filter(origin -> !origin.isEmpty())
                .toList();
        if (!origins.stream().allMatch(ORIGIN.asMatchPredicate())) {
            throw bad(name, "a comma-separated list of origins such as https://example.org:8443");
        }
        return origins;
    }

    private List<Endpoint> endpoints(String name) {
        return Arrays.stream(Objects.toString(text(name), "").split(",", -1))
                .filter(text -> !text.isBlank())
                .map(text -> Endpoint.parse(text)
                        .orElseThrow(() -> bad(name, "of the form host:port, with commas between several")))
                .toList();
    }

    private Path folder(String name, Path standard) {
        String text = text(name);
        Path folder = (text == null ? standard : Path.of(text)).toAbsolutePath().normalize();
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new StartupException(variable(name) + " must be a folder, but " + folder + " is a file.");
        }
        return folder;
    }

    private boolean flag(String name, boolean standard) {
        String text = text(name);
        if (text != null && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw bad(name, "true or false");
        }
        return text == null ? standard : Boolean.parseBoolean(text);
    }

    private int number(String name, int standard, int least, int most) {
        String text = text(name);
        if (text == null) {
            return standard;
        }
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw bad(name, "a whole number, from " + least + " to " + most);
        }
        return Integer.parseInt(text);
    }

    private @Nullable String text(String name) {
        String value = properties.getProperty(name);
        return value == null || value.isBlank() ? null : value.strip();
    }

    private StartupException bad(String name, String wanted) {
        String value = Text.quote(String.valueOf(text(name)));
        return new StartupException(variable(name) + " is " + value + ", but must be " + wanted + ".");
    }
}
