package dev.voxelyard.persistence.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import org.testcontainers.DockerClientFactory;

/** A PostgreSQL server that lasts as long as the JVM, and keeps its address across restarts. */
interface TestServer {
    /** A container where Docker answers, unless {@code VOXELYARD_TEST_DATABASE} is {@code embedded}. */
    static TestServer launch() {
        boolean docker = !"embedded".equals(System.getenv("VOXELYARD_TEST_DATABASE"))
                && dockerIsSetUp()
                && DockerClientFactory.instance().isDockerAvailable();
        return docker ? new ContainerServer() : new EmbeddedServer();
    }

    /** Spares a machine without Docker the search for it, which is slow and logs errors. */
    private static boolean dockerIsSetUp() {
        String home = System.getProperty("user.home");
        return System.getenv("DOCKER_HOST") != null
                || System.getProperty("os.name").startsWith("Windows")
                || Stream.of(
                                "/var/run/docker.sock",
                                System.getenv("XDG_RUNTIME_DIR") + "/docker.sock",
                                home + "/.docker/run/docker.sock",
                                home + "/.docker/desktop/docker.sock",
                                home + "/.testcontainers.properties")
                        .anyMatch(file -> Files.exists(Path.of(file)));
    }

    String jdbcUrl(String database);

    String user();

    String password();

    void stop();

    /** Stops the server if it runs, starts it, and waits until it answers. */
    void restart();

    default void execute(String command) {
        try (Connection connection = DriverManager.getConnection(jdbcUrl("postgres"), user(), password());
                Statement statement = connection.createStatement()) {
            statement.execute(command);
        } catch (SQLException e) {
            throw new IllegalStateException(command + " failed", e);
        }
    }
}
