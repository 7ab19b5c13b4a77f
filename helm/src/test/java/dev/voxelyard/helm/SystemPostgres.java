package dev.voxelyard.helm;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A server of the system's own PostgreSQL, which, unlike the embedded one, comes with pg_dump and psql. */
final class SystemPostgres implements AutoCloseable {
    private static final String SUPERUSER = "postgres";

    private final Path programs = findPrograms();
    private final Path folder = Files.createTempDirectory("voxelyard-postgres");
    private final boolean isRoot = Files.getAttribute(folder, "unix:uid").equals(0);
    private final String password = UUID.randomUUID().toString();
    private final int port = freePort();

    SystemPostgres() throws IOException {
        if (isRoot) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        }
        Path passwordFile = Files.writeString(folder.resolve("password"), password);
        Files.setOwner(passwordFile, Files.getOwner(folder));
        run(
                "initdb",
                "--pgdata=data",
                "--username=" + SUPERUSER,
                "--pwfile=password",
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--no-sync");
        run(
                "pg_ctl",
                "start",
                "--pgdata=data",
                "--log=server.log",
                "--timeout=300",
                "--options=-p " + port + " -h 127.0.0.1 -c unix_socket_directories= -c fsync=off");
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    Path programs() {
        return programs;
    }

    int port() {
        return port;
    }

    /** Runs a statement as the superuser, and gives its first value, if it has one. */
    String sql(String database, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:postgresql://127.0.0.1:" + port + "/" + database, SUPERUSER, password);
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return null;
            }
            try (ResultSet rows = statement.getResultSet()) {
                return rows.next() ? rows.getString(1) : null;
            }
        }
    }

    /** The user owns the database and is no superuser, as with a managed server. */
    void create(String database, String user, String secret) throws SQLException {
        sql("postgres", "CREATE ROLE " + user + " LOGIN PASSWORD '" + secret + "'");
        sql("postgres", "CREATE DATABASE " + database + " OWNER " + user);
    }

    void stop() throws IOException {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            run("pg_ctl", "stop", "--pgdata=data", "--mode=immediate", "--timeout=300");
        }
    }

    @Override
    public void close() throws IOException {
        stop();
        FileSystemUtils.deleteRecursively(folder);
    }

    private void run(String program, String... arguments) throws IOException {
        // PostgreSQL refuses to run as root.
        List<String> command = new ArrayList<>(
                isRoot ? List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups") : List.of());
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        Program.start(command, Map.of("PATH", System.getenv("PATH"), "LC_ALL", "C"), folder, folder)
                .succeeded();
    }

    /** Debian keeps them off the PATH. */
    private static Path findPrograms() {
        File[] versions = Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
        return Stream.concat(
                        Stream.of(versions)
                                .sorted(Comparator.reverseOrder())
                                .map(version -> version.toPath().resolve("bin")),
                        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                                .map(Path::of))
                .filter(candidate -> Files.isExecutable(candidate.resolve("initdb")))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException("These tests need a PostgreSQL server (Debian: postgresql)."));
    }
}
