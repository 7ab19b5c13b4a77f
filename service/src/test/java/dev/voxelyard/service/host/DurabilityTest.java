package dev.voxelyard.service.host;

import static dev.voxelyard.service.host.Crashes.crash;
import static dev.voxelyard.service.testing.TestWorld.AIR;
import static dev.voxelyard.service.testing.TestWorld.GLASS;
import static dev.voxelyard.service.testing.TestWorld.STONE;
import static dev.voxelyard.service.testing.TestWorld.fill;
import static dev.voxelyard.service.testing.TestWorld.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestSocket;
import dev.voxelyard.service.testing.TestWorld;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DurabilityTest {
    private static final List<String> BLOCKS = List.of(AIR, STONE, GLASS, "base:water", "base:flower", "workshop:slab");

    private final TestService service = TestService.shared();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void replayingTheJournalGivesTheWorldThatWasLive(int seed) {
        Random random = new Random(seed);
        TestWorld world = TestWorld.create(service, Map.of("generator", "terrain", "seed", seed));
        for (int life = 0; life < 3; life++) {
            for (int i = 0; i < 25; i++) {
                world.edits(randomEdit(random), randomEdit(random)).ok();
                if (random.nextInt(15) == 0) {
                    world.host().checkpoint().join();
                }
            }
            Map<Pos, String> live = contents(world);
            long revision = world.host().revision();
            crash(world);
            assertThat(contents(world)).isEqualTo(live);
            assertThat(world.host().revision()).isEqualTo(revision);
        }
    }

    @Test
    void aGeneratedColumnIsStoredWithItsFirstChangeAndNotBefore() {
        TestWorld world = TestWorld.create(service, Map.of("generator", "terrain"));
        world.box("-40,60,-40", "40,60,40");
        world.unload();
        assertThat(storedColumns(world)).isEmpty();
        world.set(-1, 250, 20, STONE);
        assertThat(storedColumns(world)).containsExactly("-1,1");
    }

    @Test
    void nobodySeesAnEditUntilItIsCommitted() throws SQLException {
        TestWorld world = TestWorld.create(service);
        world.set(1, 0, 0, GLASS);
        try (TestSocket socket = world.socket();
                var blocker = service.database().dataSource().getConnection();
                Statement sql = blocker.createStatement()) {
            socket.call("subscribe", json("{'from': [0,0,0], 'to': [1,1,1]}"));
            blocker.setAutoCommit(false);
            sql.execute("SELECT 1 FROM world_state WHERE world_id = " + world.id() + " FOR UPDATE");

            long set = socket.send("block.set", json("{'pos': [0,0,0], 'block': 'base:stone'}"));
            long get = socket.send("block.get", json("{'pos': [0,0,0]}"));
            await().atMost(Call.PATIENCE)
                    .until(() -> !service.database()
                            .query("SELECT 1 FROM pg_locks WHERE NOT granted")
                            .isEmpty());
            // This is answered without the world, so whatever could overtake the commit has arrived before it.
            socket.call("blockTypes.list", Map.of("limit", 1));
            assertThat(socket.unread()).isEmpty();

            blocker.rollback();
            assertThat(socket.reply(set).at("/result/revision").asInt()).isEqualTo(2);
            assertThat(socket.reply(get).at("/result/block").asString()).isEqualTo(STONE);
            assertThat(socket.notification("blocks.changed").get("revision").asInt())
                    .isEqualTo(2);
        }
    }

    @Test
    void anOwnerThatWasFencedCommitsNothing() {
        TestWorld world = TestWorld.create(service);
        world.set(0, 0, 0, STONE);
        service.database().update("UPDATE world_state SET epoch = epoch + 1 WHERE world_id = ?", world.id());

        world.send("PUT", "/blocks/0/0/0", "{'block': 'base:glass'}").refused(ErrorCode.UNAVAILABLE);
        assertThat(world.block(0, 0, 0)).isEqualTo(STONE);
    }

    @Test
    void aDamagedSectionFailsAloneIsKeptAndHealsWithItsBackup() {
        TestWorld world = TestWorld.create(service);
        world.edits(fill("0,0,0", "31,31,0", STONE)).ok();
        world.unload();
        world.set(2, 2, 0, GLASS);
        crash(world);
        String where = " WHERE world_id = " + world.id() + " AND sx = 0 AND sy = 0 AND sz = 0";
        String flip = "UPDATE section SET data = set_byte(data, 9, get_byte(data, 9) # 1)" + where;
        service.database().update(flip);
        List<String> damaged = service.database().query("SELECT data FROM section" + where);

        assertThat(world.send("GET", "/blocks/1/1/0", null).refused(ErrorCode.DAMAGED_DATA))
                .contains("0,0,0 to 15,15,15");
        world.send("PUT", "/blocks/1/1/0", "{'block': 'base:glass'}").refused(ErrorCode.DAMAGED_DATA);
        world.edits(fill("0,0,0", "31,31,15", GLASS)).refused(ErrorCode.DAMAGED_DATA);
        world.send("GET", "/blocks?from=0,0,0&to=31,0,0", null).refused(ErrorCode.DAMAGED_DATA);
        world.send("POST", "/raycast", "{'start': [-5,1,0.5], 'direction': [1,0,0], 'maxDistance': 9}")
                .refused(ErrorCode.DAMAGED_DATA);
        world.set(2, 16, 0, GLASS);
        world.set(16, 2, 0, GLASS);
        world.unload();
        assertThat(world.box("1,16,0", "2,16,0")).containsExactly(STONE, GLASS);
        assertThat(service.database().query("SELECT data FROM section" + where)).isEqualTo(damaged);

        world.unload();
        service.database().update(flip);
        assertThat(world.box("1,2,0", "2,2,0")).containsExactly(STONE, GLASS);
        assertThat(world.block(16, 2, 0)).isEqualTo(GLASS);
    }

    @Test
    void noAcknowledgedWriteIsLostWhenTheDatabaseRestarts() {
        TestWorld world = TestWorld.create(service);
        Set<Integer> acknowledged = ConcurrentHashMap.newKeySet();
        AtomicInteger refused = new AtomicInteger();
        AtomicInteger next = new AtomicInteger();
        AtomicBoolean writing = new AtomicBoolean(true);
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<CompletableFuture<Void>> writers = Stream.generate(() -> CompletableFuture.runAsync(
                        () -> {
                            for (int x = next.getAndIncrement();
                                    writing.get() && x < 20_000;
                                    x = next.getAndIncrement()) {
                                Answer answer = world.edits(fill(x + ",0,0", x + ",1,0", STONE));
                                if (answer.status() == 200) {
                                    acknowledged.add(x);
                                } else {
                                    answer.refused(ErrorCode.UNAVAILABLE);
                                    refused.incrementAndGet();
                                }
                            }
                        },
                        threads))
                .limit(4)
                .toList();
        try {
            await().atMost(Call.PATIENCE).until(() -> acknowledged.size() > 100);
            service.database().stopServer();
            await().atMost(Call.PATIENCE).until(() -> refused.get() > 0);
        } finally {
            service.database().restartServer();
            threads.shutdown();
        }
        int before = acknowledged.size();
        await().atMost(Call.PATIENCE).until(() -> acknowledged.size() > before + 100);
        writing.set(false);
        writers.forEach(CompletableFuture::join);

        List<String> low = world.box("0,0,0", next.get() + ",0,0");
        assertThat(acknowledged.stream().map(low::get)).containsOnly(STONE);
        assertThat(world.box("0,1,0", next.get() + ",1,0")).isEqualTo(low);
    }

    private List<String> storedColumns(TestWorld world) {
        return service.database().query("SELECT sx || ',' || sz FROM world_column WHERE world_id = ?", world.id());
    }

    /** Each row along x of the edited area, with its fields. */
    private static Map<Pos, String> contents(TestWorld world) {
        CellBox area = new CellBox(-32, 48, -32, 47, 111, 47);
        return world.host()
                .submit(new Operation<>(Origin.internal("test"), Operation.columnsOf(area), live -> {
                    Map<Pos, String> rows = new HashMap<>();
                    new CellBox(0, area.minY(), area.minZ(), 0, area.maxY(), area.maxZ())
                            .forEachCell((zero, y, z) -> rows.put(
                                    new Pos(0, y, z),
                                    IntStream.rangeClosed(area.minX(), area.maxX())
                                            .mapToObj(x -> live.get(x, y, z)
                                                    + Objects.toString(
                                                            live.grid().storedFields(x, y, z), ""))
                                            .collect(Collectors.joining(" "))));
                    return rows;
                }))
                .join()
                .value();
    }

    private static String randomEdit(Random random) {
        Supplier<String> pos =
                () -> random.nextInt(-12, 12) + "," + random.nextInt(56, 80) + "," + random.nextInt(-12, 12);
        Supplier<String> block = () -> BLOCKS.get(random.nextInt(BLOCKS.size()));
        return switch (random.nextInt(7)) {
            case 0 -> fill(pos.get(), pos.get(), block.get());
            case 1 ->
                "{'op': 'replace', 'from': [%s], 'to': [%s], 'match': '%s', 'block': '%s'}"
                        .formatted(pos.get(), pos.get(), block.get(), block.get());
            case 2 -> "{'op': 'copy', 'from': [%s], 'to': [%s], 'at': [%s]}".formatted(pos.get(), pos.get(), pos.get());
            case 3 ->
                "{'op': 'set', 'pos': [%s], 'block': 'base:wooden_door', 'rotation': %d}"
                        .formatted(pos.get(), random.nextInt(4));
            default ->
                "{'op': 'set', 'pos': [%s], 'block': 'workshop:meter', 'fields': {'level': %d}}"
                        .formatted(pos.get(), random.nextInt(100));
        };
    }
}
