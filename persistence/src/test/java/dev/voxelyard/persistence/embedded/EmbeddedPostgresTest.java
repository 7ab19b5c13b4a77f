package dev.voxelyard.persistence.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tests share one data folder, as successive runs of a service do. */
class EmbeddedPostgresTest {
    @TempDir
    static Path temporary;

    private final Path data = temporary.resolve("the user's data");
    private final Path pidFile = data.resolve("postgres/data/postmaster.pid");

    @Test
    void dataOutlivesTheServer() throws SQLException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(data)) {
            run(postgres, "CREATE TABLE kept AS SELECT 'still here'");
        }
        assertThat(pidFile).doesNotExist();

        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(data)) {
            assertThat(run(postgres, "TABLE kept")).isEqualTo("still here");
        }
    }

    @Test
    void theSafetySettingsWinOverConfigurationFiles() throws SQLException, IOException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(data)) {
            run(postgres, "ALTER SYSTEM SET fsync = off");
            run(postgres, "ALTER SYSTEM SET synchronous_commit = off");
            run(postgres, "ALTER SYSTEM SET listen_addresses = 'localhost'");
            Files.writeString(pidFile.resolveSibling("pg_hba.conf"), "host all all 127.0.0.1/32 trust\n");
            postgres.restart();

            assertThat(run(postgres, "SHOW server_version")).startsWith("17.");
            assertThat(run(postgres, "SHOW fsync")).isEqualTo("on");
            assertThat(run(postgres, "SHOW synchronous_commit")).isEqualTo("on");
            assertThat(run(postgres, "SHOW listen_addresses")).isEqualTo("127.0.0.1");
            assertThat(run(postgres, "SHOW unix_socket_directories")).isEmpty();
            assertThat(run(postgres, "SELECT system_user")).isEqualTo("scram-sha-256:voxelyard");
            assertThatThrownBy(() -> DriverManager.getConnection(postgres.jdbcUrl(), postgres.user(), "wrong"))
                    .hasMessageContaining("password authentication failed");
            assertThatThrownBy(() -> DriverManager.getConnection(postgres.jdbcUrl(), postgres.user(), ""))
                    .hasMessageContaining("password");
        }
    }

    @Test
    void onlyTheOwnerCanReadThePassword() throws IOException {
        assumeThat(data.getFileSystem().supportedFileAttributeViews()).contains("posix");
        EmbeddedPostgres.start(data).close();

        assertThat(Files.getPosixFilePermissions(data.resolve("postgres/password")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(Files.getPosixFilePermissions(data.resolve("postgres")))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void aSecondServiceIsRefusedUntilTheFirstIsKilledAndThenReplacesItsOrphan() throws Exception {
        Process first = launch(OtherService.class);
        long orphan;
        try (BufferedReader output = first.inputReader(StandardCharsets.UTF_8)) {
            assertThat(output.lines().anyMatch("ready"::equals)).isTrue();
            orphan = serverPid();

            assertThatThrownBy(() -> EmbeddedPostgres.start(data))
                    .isInstanceOf(EmbeddedDatabaseException.class)
                    .hasMessageContainingAll("already using", data.toString(), "VOXELYARD_DATA_DIR");
        } finally {
            first.destroyForcibly().waitFor();
        }
        assertThat(serverPid()).isEqualTo(orphan);
        assertThat(ProcessHandle.of(orphan)).isPresent();

        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(data)) {
            assertThat(serverPid()).isNotEqualTo(orphan);
            assertThat(run(postgres, "TABLE before_kill")).isEqualTo("committed");
        }
    }

    @Test
    void aStaleProcessIdThatNowNamesAnotherProgramIsLeftAlone() throws Exception {
        String stale;
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(data)) {
            stale = Files.readString(pidFile);
            postgres.stop();
        }
        Process bystander = launch(Bystander.class);
        try {
            Files.writeString(pidFile, stale.replaceFirst("\\d+", Long.toString(bystander.pid())));

            try (EmbeddedPostgres postgres = EmbeddedPostgres.start(data)) {
                assertThat(run(postgres, "SELECT 1")).isEqualTo("1");
            }
            bystander.getOutputStream().close();
            assertThat(bystander.waitFor()).isZero();
        } finally {
            bystander.destroyForcibly();
        }
    }

    @Test
    void aFailedStartQuotesTheServerAndFreesTheFolder() throws IOException {
        EmbeddedPostgres.start(data).close();
        Path version = pidFile.resolveSibling("PG_VERSION");
        Files.writeString(version, "16\n");
        try {
            assertThatThrownBy(() -> EmbeddedPostgres.start(data))
                    .isInstanceOf(EmbeddedDatabaseException.class)
                    .hasMessageContaining("initialized by PostgreSQL version 16");
        } finally {
            Files.writeString(version, "17\n");
        }
        EmbeddedPostgres.start(data).close();
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, false, postgres-linux-x86_64.txz",
        "Linux, amd64, true, postgres-linux-x86_64-alpine_linux.txz",
        "Linux, aarch64, false, postgres-linux-arm_64.txz",
        "Mac OS X, x86_64, false, postgres-darwin-x86_64.txz",
        "Mac OS X, aarch64, false, postgres-darwin-arm_64.txz",
        "Windows 11, amd64, false, postgres-windows-x86_64.txz"
    })
    void eachPlatformLooksForItsOwnArchive(String system, String processor, boolean alpine, String archive) {
        assertThat(Binaries.archiveName(system, processor, alpine)).isEqualTo(archive);
    }

    private long serverPid() throws IOException {
        return Long.parseLong(Files.readAllLines(pidFile).get(0));
    }

    private Process launch(Class<?> main) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), main.getName(), data.toString())
                .redirectErrorStream(true)
                .start();
    }

    /** Runs a statement, and gives the first value of its result if it has one. */
    private static String run(EmbeddedPostgres postgres, String sql) throws SQLException {
        try (Connection connection =
                        DriverManager.getConnection(postgres.jdbcUrl(), postgres.user(), postgres.password());
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return "";
            }
            ResultSet rows = statement.getResultSet();
            assertThat(rows.next()).isTrue();
            return rows.getString(1);
        }
    }

    /** Holds the data folder until it is killed, or its input ends. */
    static final class OtherService {
        private OtherService() {}

        public static void main(String[] arguments) throws Exception {
            try (EmbeddedPostgres postgres = EmbeddedPostgres.start(Path.of(arguments[0]))) {
                run(postgres, "CREATE TABLE before_kill AS SELECT 'committed'");
                System.out.println("ready");
                System.in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    /** Ends with status 0 when its input ends, unless a signal ends it first. */
    static final class Bystander {
        private Bystander() {}

        public static void main(String[] arguments) throws IOException {
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }
}
