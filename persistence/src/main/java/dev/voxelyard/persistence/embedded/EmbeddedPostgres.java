package dev.voxelyard.persistence.embedded;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A PostgreSQL server of our own, under {@code postgres/} in a data folder. It flushes each commit, listens on
 * loopback alone, asks every client for the password, and keeps its data when it is closed.
 */
public final class EmbeddedPostgres implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedPostgres.class);
    private static final String USER = "voxelyard";
    private static final String HOST = "127.0.0.1";
    private static final int PASSWORD_BYTES = 24;

    /** Long enough for recovery from a crash on a slow disk. */
    private static final String WAIT = "--timeout=600";

    private final Path folder;
    private final Path cluster;
    private final FolderLock lock;
    private final Programs programs;
    private final String password;
    private final int port;
    private boolean closed;

    private EmbeddedPostgres(Path folder, FolderLock lock) throws IOException {
        this.folder = folder;
        this.cluster = folder.resolve("data");
        this.lock = lock;
        Path home = Binaries.install(folder.resolve("programs"));
        this.programs = new Programs(home, folder.resolve("last-command.log"));
        if (stopServer()) {
            LOG.info("Stopped the PostgreSQL that an earlier run left behind");
        }
        Binaries.deleteAllBut(home);
        if (!Files.exists(cluster)) {
            createCluster();
        }
        this.password = readPassword();
        this.port = freePort();
        startServer();
    }

    /**
     * Starts the server, after creating its data if the folder has none.
     *
     * @throws EmbeddedDatabaseException if it cannot, or another process is using the folder
     */
    public static EmbeddedPostgres start(Path dataFolder) {
        try {
            Path folder =
                    Files.createDirectories(dataFolder.resolve("postgres")).toRealPath();
            FolderLock lock = FolderLock.take(
                    folder.resolve("lock"), dataFolder.toAbsolutePath().normalize());
            try {
                Folders.restrictToOwner(folder);
                return new EmbeddedPostgres(folder, lock);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw failure("start", dataFolder, e);
        }
    }

    /** The database that holds the service's data. */
    public String jdbcUrl() {
        return jdbcUrl("postgres");
    }

    public String jdbcUrl(String database) {
        return "jdbc:postgresql://" + HOST + ":" + port + "/" + database;
    }

    public String user() {
        return USER;
    }

    public String password() {
        return password;
    }

    public int port() {
        return port;
    }

    /** Shuts the server down, and keeps the folder locked. */
    public synchronized void stop() {
        try {
            if (!closed) {
                stopServer();
            }
        } catch (IOException e) {
            throw failure("stop", folder, e);
        }
    }

    /** Stops the server if it runs, and starts it on the same port. */
    public synchronized void restart() {
        if (closed) {
            throw new IllegalStateException("The embedded database is closed");
        }
        try {
            stopServer();
            startServer();
        } catch (IOException e) {
            throw failure("restart", folder, e);
        }
    }

    @Override
    public synchronized void close() {
        try (lock) {
            stop();
        } catch (IOException e) {
            throw failure("stop", folder, e);
        } finally {
            closed = true;
        }
    }

    /** The data gets its name only when it is complete, so a first start that is killed leaves nothing in the way. */
    private void createCluster() throws IOException {
        LOG.info("Creating a PostgreSQL database in {}", folder);
        byte[] secret = new byte[PASSWORD_BYTES];
        new SecureRandom().nextBytes(secret);
        Path passwordFile = folder.resolve("password");
        Files.deleteIfExists(passwordFile);
        Folders.restrictToOwner(Files.createFile(passwordFile));
        Files.writeString(
                passwordFile,
                HexFormat.of().formatHex(secret) + "\n",
                StandardOpenOption.WRITE,
                StandardOpenOption.SYNC);
        Path partial = folder.resolve("data.partial");
        Folders.deleteIfExists(partial);
        programs.run(
                "initdb",
                "--pgdata=" + partial,
                "--username=" + USER,
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--data-checksums");
        Files.move(partial, cluster, StandardCopyOption.ATOMIC_MOVE);
    }

    private String readPassword() throws IOException {
        Path file = folder.resolve("password");
        if (!Files.exists(file)) {
            throw new EmbeddedDatabaseException(
                    "The database's password file " + file + " is missing. Restore it from a copy of the data folder.");
        }
        Folders.restrictToOwner(file);
        return Files.readString(file).strip();
    }

    private void startServer() throws IOException {
        // A copied folder or a mounted volume may come with wider rights, which PostgreSQL refuses.
        Folders.restrictToOwner(cluster);
        Files.writeString(cluster.resolve("pg_hba.conf"), "host all all " + HOST + "/32 scram-sha-256\n");
        Path log = folder.resolve("server.log");
        if (Files.exists(log)) {
            Files.move(log, folder.resolve("server.previous.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        // On the command line, these win over any configuration file.
        String options = "-p " + port + " -c listen_addresses=" + HOST + " -c unix_socket_directories="
                + " -c fsync=on -c synchronous_commit=on -c full_page_writes=on -c log_checkpoints=off";
        if (System.getProperty("os.name").startsWith("Mac")) {
            // There, a plain fsync leaves the data in the drive's cache.
            options += " -c wal_sync_method=fsync_writethrough";
        }
        try {
            programs.run("pg_ctl", "start", "--pgdata=" + cluster, "--log=" + log, "--wait", WAIT, "-o", options);
        } catch (IOException e) {
            throw new IOException(e.getMessage() + "\n" + log + " ends with:\n" + Programs.lastLines(log), e);
        }
        LOG.info("PostgreSQL runs in {} on port {}", folder, port);
    }

    /** Stops the server that runs on this folder, whoever started it. False if there is none. */
    private boolean stopServer() throws IOException {
        Path pidFile = cluster.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return false;
        }
        // After a reboot, or in a copy of the folder, the file names a stranger, which must get no signal.
        String programsFolder =
                folder.resolve("programs") + folder.getFileSystem().getSeparator();
        List<String> ours = ProcessHandle.allProcesses()
                .filter(process -> process.info().command().orElse("").startsWith(programsFolder))
                .map(process -> Long.toString(process.pid()))
                .toList();
        if (ours.isEmpty()) {
            Files.deleteIfExists(pidFile);
            return false;
        }
        String pid = Files.readString(pidFile, StandardCharsets.ISO_8859_1)
                .lines()
                .findFirst()
                .orElse("");
        if (!ours.contains(pid)) {
            // Only children of a killed server are left. PostgreSQL needs the file to keep out of their way.
            return false;
        }
        programs.run("pg_ctl", "stop", "--pgdata=" + cluster, "--mode=fast", "--wait", WAIT);
        return true;
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            return socket.getLocalPort();
        }
    }

    private static EmbeddedDatabaseException failure(String action, Path folder, IOException cause) {
        // The message of a file system's exception is often just a path.
        String reason = cause.getClass() == IOException.class ? cause.getMessage() : cause.toString();
        return new EmbeddedDatabaseException(
                "Could not " + action + " the embedded PostgreSQL in "
                        + folder.toAbsolutePath().normalize() + ": " + reason,
                cause);
    }
}
