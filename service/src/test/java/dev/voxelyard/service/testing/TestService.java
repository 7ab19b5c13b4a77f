package dev.voxelyard.service.testing;

import dev.voxelyard.persistence.testing.TestDatabase;
import dev.voxelyard.service.Server;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.Limit;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/**
 * A running service with a database of its own. Its packs folder starts as a copy of the test resource
 * {@code test-packs}. It has no demo world, and its rates are too high to be met.
 */
public final class TestService implements AutoCloseable {
    public static final String METRICS_TOKEN = "test-metrics-token";

    private static final String NO_RATE = "1000000000";

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private String adminToken = "test-admin-" + UUID.randomUUID();
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final TestDatabase database = TestDatabase.create();
    private final Path folder;
    private ConfigurableApplicationContext context;

    private TestService() {
        try {
            folder = Files.createTempDirectory("voxelyard-test");
            Files.createDirectories(packsDir());
            URL packs = TestService.class.getResource("/test-packs");
            if (packs != null) {
                FileSystemUtils.copyRecursively(Path.of(packs.toURI()), packsDir());
            }
        } catch (IOException | URISyntaxException failure) {
            throw new IllegalStateException(failure);
        }
        set("server.address", "127.0.0.1");
        set("server.port", "0");
        set("spring.main.register-shutdown-hook", "false");
        set("spring.datasource.url", database.jdbcUrl());
        set("spring.datasource.username", database.user());
        set("spring.datasource.password", database.password());
        set("voxelyard.data-dir", dataDir().toString());
        set("voxelyard.packs-dir", packsDir().toString());
        set("voxelyard.admin-token", adminToken);
        set("voxelyard.metrics-token", METRICS_TOKEN);
        set("voxelyard.demo-world", "false");
        for (Limit rate : List.of(
                Limit.ANONYMOUS_REQUESTS,
                Limit.ANONYMOUS_CONNECTIONS,
                Limit.ANONYMOUS_COLUMNS,
                Limit.FAILED_SIGN_INS)) {
            set(rate.property(), NO_RATE);
        }
    }

    /** The one service that all tests of a JVM share. Give worlds unique names, and do not stop it. */
    public static TestService shared() {
        return Shared.SERVICE;
    }

    /** A service for one test class, not yet started: {@link #set} what it needs, {@link #start} it and close it. */
    public static TestService create() {
        return new TestService();
    }

    /** Sets a Spring property, such as {@code Limit.CELLS.property()}, from the next start on. */
    public TestService set(String property, String value) {
        settings.put(property, value);
        return this;
    }

    /** Makes this a second replica of another service, from the next start on. */
    public TestService sharingDatabaseWith(TestService other) {
        adminToken = other.adminToken;
        return set("spring.datasource.url", other.database.jdbcUrl()).set("voxelyard.admin-token", other.adminToken);
    }

    public TestService start() {
        context = Server.start(settings.entrySet().stream()
                .map(setting -> "--" + setting.getKey() + "=" + setting.getValue())
                .toList());
        return this;
    }

    /** Stops in good order, and keeps the database and the folders. */
    public void stop() {
        if (context != null) {
            context.close();
            context = null;
        }
    }

    /** Stops, and starts on a new port. */
    public void restart() {
        stop();
        start();
    }

    /**
     * A request to send with {@link Call#as}, {@link Call#asAdmin} or {@link Call#anonymously}.
     *
     * @param path under {@code /api/v1/}, unless it starts with a slash
     * @param body a string of JSON, bytes, or a value to write as JSON
     */
    public Call call(String method, String path, Object body) {
        return new Call(client, method, uri(path), body, adminToken);
    }

    public Call call(String method, String path) {
        return call(method, path, null);
    }

    /** Calls as admin, fails unless that succeeds, and gives the reply. */
    public JsonNode ok(String method, String path, Object body) {
        return call(method, path, body).asAdmin().ok();
    }

    public JsonNode ok(String method, String path) {
        return ok(method, path, null);
    }

    /** Opens a world's socket; a null token makes an anonymous caller. */
    public TestSocket socket(String world, String token) {
        return socket(world, token == null ? Map.of() : Map.of("Authorization", "Bearer " + token), true);
    }

    /** Opens a world's socket with some headers. One that is not {@code reading} takes no frames until it is told. */
    public TestSocket socket(String world, Map<String, String> headers, boolean reading) {
        URI address = URI.create(uri("worlds/" + world + "/socket").toString().replaceFirst("^http", "ws"));
        return TestSocket.open(client, address, headers, reading);
    }

    /** The secret of a new token: for some worlds, or with none for all. */
    public String token(Role role, String... worlds) {
        Map<String, Object> wanted =
                new HashMap<>(Map.of("name", uniqueName(role.toString()), "role", role.toString()));
        if (worlds.length > 0) {
            wanted.put("worlds", worlds);
        }
        return ok("POST", "tokens", wanted).get("token").asString();
    }

    /** Creates a world, empty and private unless the members say otherwise, and gives its name. */
    public String world(Map<String, ?> members) {
        Map<String, Object> wanted = new HashMap<>(Map.of("name", uniqueName("world"), "generator", "empty"));
        wanted.putAll(members);
        ok("POST", "worlds", wanted);
        return (String) wanted.get("name");
    }

    public static String uniqueName(String prefix) {
        return prefix + "-" + UUID.randomUUID().toString().substring(0, 8);
    }

    public URI uri(String path) {
        return URI.create(Server.address(context) + (path.startsWith("/") ? path : "/api/v1/" + path));
    }

    public String adminToken() {
        return adminToken;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public ConfigurableApplicationContext context() {
        return context;
    }

    /** For SQL, and for outages. An outage reaches every service of the JVM, so end it before the test does. */
    public TestDatabase database() {
        return database;
    }

    public Path dataDir() {
        return folder.resolve("data");
    }

    public Path packsDir() {
        return folder.resolve("packs");
    }

    @Override
    public void close() {
        stop();
        database.close();
        deleteFolder();
    }

    private void deleteFolder() {
        FileSystemUtils.deleteRecursively(folder.toFile());
    }

    private static final class Shared {
        static final TestService SERVICE = new TestService().start();

        static {
            // The database server stops in a hook of its own, so an orderly stop could only wait for it in vain.
            Runtime.getRuntime().addShutdownHook(new Thread(SERVICE::deleteFolder));
        }
    }
}
