package dev.voxelyard.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.zaxxer.hikari.HikariDataSource;
import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.store.Receipt;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.WorldDirectory;
import dev.voxelyard.persistence.testing.TestDatabase;
import dev.voxelyard.persistence.world.PostgresWorldDirectory;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

class DatabaseTest {
    private final TestDatabase test = TestDatabase.create();
    private final Database database = test.database();
    private final ServerFacts facts = new ServerFacts(database);

    @AfterEach
    void closeDatabase() {
        test.close();
    }

    @Test
    void storesJoinTheThreadsTransaction() {
        List<String> events = new ArrayList<>();
        database.inTransaction(() -> {
            database.inTransaction(() -> facts.putIfAbsent("a", "1"));
            database.afterCommit(() -> events.addAll(test.query("SELECT value FROM server_fact")));
            assertThat(facts.get("a")).contains("1");
            assertThat(test.query("SELECT value FROM server_fact")).isEmpty();
            return true;
        });

        assertThat(events).containsExactly("1");
    }

    @Test
    void anExceptionUndoesTheWriteAndItsReceipt() {
        ReceiptStore receipts = new ReceiptStore(database);
        WorldDirectory worlds = new PostgresWorldDirectory(database);
        AtomicBoolean ran = new AtomicBoolean();

        assertThatThrownBy(() -> database.inTransaction(() -> {
                    assertThat(worlds.create(Samples.settings("demo"))).isPresent();
                    receipts.insert(new Receipt("1", "key", new Blob(new byte[1]), 201, new Blob(new byte[1])));
                    database.afterCommit(() -> ran.set(true));
                    throw new ArithmeticException();
                }))
                .isInstanceOf(ArithmeticException.class);

        assertThat(worlds.find("demo")).isEmpty();
        assertThat(receipts.find("1", "key")).isEmpty();
        assertThat(ran).isFalse();
    }

    @Test
    void aTransactionWhoseFailureWasCaughtDoesNotSeemToCommit() {
        assertThatThrownBy(() -> database.inTransaction(() -> {
                    facts.put("a", "1");
                    assertThatThrownBy(() -> database.call(sql -> sql.exists("SELECT 1 / 0")))
                            .isInstanceOf(StoreException.class);
                    return true;
                }))
                .hasMessageContaining("had failed");
        assertThat(facts.get("a")).isEmpty();
    }

    @Test
    void onlyARefusedStatementIsLoggedAsADefect() {
        ch.qos.logback.classic.Logger logger =
                (ch.qos.logback.classic.Logger) LoggerFactory.getLogger(SqlFailures.class);
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        logger.addAppender(log);
        try {
            assertThatThrownBy(() -> test.query("SELECT pg_terminate_backend(pg_backend_pid()), pg_sleep(60)"))
                    .isInstanceOf(StoreException.Unavailable.class)
                    .hasMessageContaining("unavailable");
            assertThat(log.list).isEmpty();

            assertThatThrownBy(() -> test.query("SELECT 1 / 0"))
                    .hasMessageContaining("refused")
                    .hasMessageContaining("22012");
            assertThat(log.list).extracting(ILoggingEvent::getLevel).containsExactly(Level.ERROR);
        } finally {
            logger.detachAppender(log);
        }
    }

    /** The larger statement does not fit the sockets' buffers, so it hangs in a write and the smaller in a read. */
    @ParameterizedTest
    @ValueSource(ints = {1, 32 << 20})
    @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aStatementToASilentServerEnds(int bytes) throws IOException {
        try (Relay relay = new Relay(test, "unanswered");
                Database impatient = new Database(relay.dataSource(), Duration.ofMillis(200))) {
            assertThatThrownBy(
                            () -> impatient.call(sql -> sql.exists("SELECT length(?) AS unanswered", new byte[bytes])))
                    .isInstanceOf(StoreException.Unavailable.class)
                    .hasMessageContaining("unavailable");
        }
    }

    @Test
    void thePoolRecoversFromAStatementThatWasCut() {
        try (HikariDataSource pool = ConnectionPool.open(test.jdbcUrl(), test.user(), test.password(), 1);
                Database impatient = new Database(pool, Duration.ofMillis(200));
                Database patient = new Database(pool)) {
            assertThatThrownBy(() -> impatient.call(sql -> sql.exists("SELECT pg_sleep(60)")))
                    .isInstanceOf(StoreException.Unavailable.class);
            assertThat(new ServerFacts(patient).putIfAbsent("a", "1")).isTrue();
        }
    }

    @Test
    void commitsAreDurableEvenWhereTheDefaultIsNot() {
        String url = test.jdbcUrl() + "?options=-c%20synchronous_commit=off";
        try (HikariDataSource pool = ConnectionPool.open(url, test.user(), test.password(), 1);
                Database lax = new Database(pool)) {
            List<String> values = lax.call(sql -> sql.list(
                    "SELECT reset_val || ' ' || setting FROM pg_settings WHERE name = 'synchronous_commit'",
                    row -> row.getString(1)));
            assertThat(values).containsExactly("off on");
        }
    }

    @Test
    void migratingAgainKeepsTheData() {
        facts.put("a", "1");
        database.migrate();
        assertThat(facts.get("a")).contains("1");
    }
}
