package dev.voxelyard.benchmarks.peers;

import dev.voxelyard.benchmarks.rig.Loopback;
import dev.voxelyard.benchmarks.rig.ServiceProcess;
import dev.voxelyard.benchmarks.rig.SocketFleet;
import dev.voxelyard.persistence.embedded.EmbeddedPostgres;
import dev.voxelyard.protocol.client.RestRequest;
import dev.voxelyard.protocol.client.VoxelyardClient;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/** What the lines share: a scratch folder, a PostgreSQL that flushes each commit, and a service with default settings. */
final class Bench implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("voxelyard-peers");
    private final EmbeddedPostgres database = EmbeddedPostgres.start(folder);
    private final ServiceProcess service;
    private final VoxelyardClient admin;
    private final String builderToken;

    Bench() throws IOException, InterruptedException {
        try {
            for (String file : List.of("package.json", "blocks/clock.json", "scripts/clock.lua")) {
                copy("ticking/" + file, "data/packs/ticking/" + file);
            }
            service = ServiceProcess.start(folder, Loopback.freePort(), List.of(), databaseSettings())
                    .awaitReady();
        } catch (IOException | RuntimeException e) {
            database.close();
            throw e;
        }
        admin = VoxelyardClient.connect(service.url(), service.adminToken());
        builderToken = post("/tokens", Map.of("name", "driver", "role", "builder"))
                .get("token")
                .asString();
    }

    ServiceProcess service() {
        return service;
    }

    EmbeddedPostgres database() {
        return database;
    }

    Map<String, String> databaseSettings() {
        return ServiceProcess.database(database.jdbcUrl(), database.user(), database.password());
    }

    VoxelyardClient admin() {
        return admin;
    }

    String builderToken() {
        return builderToken;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Creates a world of the base pack, and gives the path of its routes. */
    String world(String name, String generator) {
        post("/worlds", Map.of("name", name, "generator", generator, "seed", 1));
        return "/worlds/" + name;
    }

    JsonNode post(String path, Object body) {
        return admin.send(RestRequest.post(path).json(body)).json();
    }

    long revision(String world) {
        return admin.json(world).get("revision").asLong();
    }

    /** Fills a box, and gives the number of cells that changed. */
    long fill(String world, List<Integer> from, List<Integer> to, String block) {
        Map<String, Object> fill = Map.of("op", "fill", "from", from, "to", to, "block", block);
        return post(world + "/edits", Map.of("edits", List.of(fill)))
                .get("changed")
                .asLong();
    }

    SocketFleet sockets(String world, int count) throws IOException {
        return new SocketFleet(service.port(), world.substring("/worlds/".length()), builderToken, count);
    }

    String metrics() throws IOException {
        URLConnection connection =
                URI.create(service.url() + "/actuator/prometheus").toURL().openConnection();
        connection.setRequestProperty("Authorization", "Bearer " + service.adminToken());
        try (InputStream body = connection.getInputStream()) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    long queryNumber(String query) throws SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            rows.next();
            return rows.getLong(1);
        }
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(database.jdbcUrl(), database.user(), database.password());
    }

    static String resource(String name) throws IOException {
        return new ClassPathResource("peers/" + name).getContentAsString(StandardCharsets.UTF_8);
    }

    Path copy(String resource, String name) throws IOException {
        return write(name, resource(resource));
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(file(name).getParent());
        return Files.writeString(file(name), text);
    }

    static void require(boolean done, String what) {
        if (!done) {
            throw new IllegalStateException("The work was not done: " + what);
        }
    }

    @Override
    public void close() throws IOException {
        try (database) {
            service.close();
        }
        FileSystemUtils.deleteRecursively(folder);
    }
}
