package dev.voxelyard.benchmarks.peers;

import dev.voxelyard.benchmarks.rig.Child;
import dev.voxelyard.benchmarks.rig.Loopback;
import dev.voxelyard.persistence.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Single sets beside pgbench, and single gets beside an empty route. The sides take turns, and the medians count. */
final class RequestLines {
    private static final int CONNECTIONS = SocketSets.CONNECTIONS;
    private static final int WARM_UP_SECONDS = 30;
    private static final int SECONDS = 5;
    private static final int TURNS = 3;
    private static final int SOCKET_SETS = 200_000;

    private RequestLines() {}

    static void sets(Bench bench) throws IOException, InterruptedException, SQLException {
        String rest = bench.world("rest", "terrain");
        SocketSets sockets = new SocketSets(bench, bench.world("sockets", "terrain"), 64);
        double[][] rates = new double[3][TURNS];
        put(bench, rest, 0, WARM_UP_SECONDS);
        sockets.nanosEach(2 * SOCKET_SETS);
        for (int turn = 0; turn < TURNS; turn++) {
            rates[0][turn] = pgbench(bench);
            rates[1][turn] = put(bench, rest, turn + 1, SECONDS);
            rates[2][turn] = 1e9 / sockets.nanosEach(SOCKET_SETS);
        }
        Table.rates("Committed sets over REST", median(rates[1]), "pgbench inserts", median(rates[0]), 0.5);
        Table.rates(
                "Committed sets over pipelined WebSockets", median(rates[2]), "pgbench inserts", median(rates[0]), 2);
    }

    static void gets(Bench bench) throws IOException, InterruptedException {
        String blocks = "/api/v1" + bench.world("gets", "terrain") + "/blocks";
        int port = Loopback.freePort();
        double[][] rates = new double[2][TURNS + 1];
        try (Child spring = Child.start(
                Child.java(List.of(), EmptyRoute.class),
                Map.of("SERVER_ADDRESS", "127.0.0.1", "SERVER_PORT", Integer.toString(port)),
                bench.file("spring.log"))) {
            Loopback.awaitAnswer(spring, Loopback.url(port) + EmptyRoute.PATH);
            for (int turn = 0; turn <= TURNS; turn++) {
                int seconds = turn == 0 ? WARM_UP_SECONDS : SECONDS;
                rates[0][turn] = wrk(bench, Loopback.url(port) + EmptyRoute.PATH, seconds)
                        .rate();
                rates[1][turn] =
                        wrk(bench, bench.service().url(), seconds, blocks).rate();
            }
        }
        Table.rates(
                "Gets over REST",
                Rounds.median(Arrays.stream(rates[1]).skip(1)),
                "An empty Spring MVC route",
                Rounds.median(Arrays.stream(rates[0]).skip(1)),
                0.7);
    }

    private static double put(Bench bench, String world, int turn, int seconds)
            throws IOException, InterruptedException {
        long revision = bench.revision(world);
        Load load = wrk(
                bench,
                bench.service().url(),
                seconds,
                "/api/v1" + world + "/blocks",
                Blocks.inTurn(2L * turn),
                Blocks.inTurn(2L * turn + 1));
        Bench.require(bench.revision(world) - revision >= load.requests(), "a revision for each set");
        return load.rate();
    }

    /** With no arguments for the script, every request goes to the URL itself. */
    private static Load wrk(Bench bench, String url, int seconds, String... arguments)
            throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("wrk", "-t1", "-c" + CONNECTIONS, "-d" + seconds, "--timeout", "30"));
        Collections.addAll(command, "-H", "Authorization: Bearer " + bench.builderToken());
        Collections.addAll(
                command, "-s", bench.copy("requests.lua", "requests.lua").toString(), url, "--");
        Collections.addAll(command, arguments);
        MatchResult result = find("RESULT (\\d+) (\\d+) 0\\s", Child.run(command, Map.of(), bench.file("wrk.log")));
        long requests = Long.parseLong(result.group(1));
        return new Load(requests, requests * 1e6 / Long.parseLong(result.group(2)));
    }

    private static double pgbench(Bench bench) throws IOException, InterruptedException, SQLException {
        try (Connection connection = bench.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("DROP TABLE IF EXISTS peer_cell");
            statement.execute("CREATE TABLE peer_cell (id bigserial PRIMARY KEY, x int, y int, z int, block int)");
        }
        Path script = bench.write("insert.sql", "INSERT INTO peer_cell (x, y, z, block) VALUES (1, 2, 3, 4);\n");
        EmbeddedPostgres database = bench.database();
        String output = Child.run(
                List.of(
                        "pgbench",
                        "-n",
                        "-Mprepared",
                        "-j1",
                        "-c" + CONNECTIONS,
                        "-T" + SECONDS,
                        "-f",
                        script.toString()),
                Map.of(
                        "PGHOST", "127.0.0.1",
                        "PGPORT", Integer.toString(database.port()),
                        "PGUSER", database.user(),
                        "PGPASSWORD", database.password(),
                        "PGDATABASE", "postgres"),
                bench.file("pgbench.log"));
        long inserts = Long.parseLong(find("actually processed: (\\d+)", output).group(1));
        Bench.require(bench.queryNumber("SELECT count(*) FROM peer_cell") == inserts, "a row for each insert");
        return Double.parseDouble(find("tps = ([\\d.]+)", output).group(1));
    }

    private static MatchResult find(String pattern, String output) {
        return Pattern.compile(pattern)
                .matcher(output)
                .results()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The load met errors:\n" + output));
    }

    private static double median(double[] values) {
        return Rounds.median(Arrays.stream(values));
    }

    private record Load(long requests, double rate) {}
}
