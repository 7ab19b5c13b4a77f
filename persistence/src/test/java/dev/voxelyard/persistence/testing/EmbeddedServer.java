package dev.voxelyard.persistence.testing;

import dev.voxelyard.persistence.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** The product's own embedded server, in a temporary folder. */
final class EmbeddedServer implements TestServer {
    private final Path folder;
    private final EmbeddedPostgres postgres;

    EmbeddedServer() {
        try {
            folder = Files.createTempDirectory("voxelyard-test-database");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        postgres = EmbeddedPostgres.start(folder);
        Runtime.getRuntime().addShutdownHook(new Thread(this::discard));
    }

    private void discard() {
        postgres.close();
        try {
            PathUtils.deleteDirectory(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String jdbcUrl(String database) {
        return postgres.jdbcUrl(database);
    }

    @Override
    public String user() {
        return postgres.user();
    }

    @Override
    public String password() {
        return postgres.password();
    }

    @Override
    public void stop() {
        postgres.stop();
    }

    @Override
    public void restart() {
        postgres.restart();
    }
}
