package dev.voxelyard.persistence.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.rnorth.ducttape.unreliables.Unreliables;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** PostgreSQL in a container, which Testcontainers removes when the JVM ends. */
final class ContainerServer implements TestServer {
    private static final int START_SECONDS = 120;

    private final PostgreSQLContainer container = new PostgreSQLContainer("postgres:17-alpine");
    private final int port = freePort();
    private boolean running = true;

    ContainerServer() {
        // Docker would choose another port at each start, and the default command turns fsync off.
        container.setPortBindings(List.of(port + ":" + PostgreSQLContainer.POSTGRESQL_PORT));
        container.setCommand("postgres");
        container.withPassword(UUID.randomUUID().toString()).start();
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0)) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String jdbcUrl(String database) {
        return "jdbc:postgresql://" + container.getHost() + ":" + port + "/" + database;
    }

    @Override
    public String user() {
        return container.getUsername();
    }

    @Override
    public String password() {
        return container.getPassword();
    }

    @Override
    public synchronized void stop() {
        if (running) {
            container
                    .getDockerClient()
                    .stopContainerCmd(container.getContainerId())
                    .exec();
            running = false;
        }
    }

    @Override
    public synchronized void restart() {
        stop();
        container
                .getDockerClient()
                .startContainerCmd(container.getContainerId())
                .exec();
        running = true;
        Unreliables.retryUntilSuccess(START_SECONDS, TimeUnit.SECONDS, () -> {
            execute("SELECT 1");
            return true;
        });
    }
}
