package dev.voxelyard.service.archives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.player.Players;
import dev.voxelyard.persistence.Database;
import dev.voxelyard.service.access.Role;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.Limit;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.testing.Answer;
import dev.voxelyard.service.testing.TestService;
import dev.voxelyard.service.testing.TestWorld;
import dev.voxelyard.service.testing.TestZips;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Archives and forks, between the shared service and a second one. */
class WorldCopyTest {
    private static final Path FIXTURE = Path.of("src/test/resources/archives/version-1.zip");
    private static TestService second;

    private final TestService service = TestService.shared();

    @BeforeAll
    static void startSecond() {
        second = TestService.create().set(Limit.WORLD_BYTES.property(), "24MB").start();
    }

    @AfterAll
    static void stopSecond() {
        second.close();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anImportedArchiveAndAForkAreTheSameWorldAndIndependentOfIt(long seed) {
        Random random = new Random(seed);
        Homestead source = Homestead.create(service);
        source.change(random, 12);
        source.world().host().checkpoint().join();
        source.change(random, 5);

        // Without the route's checkpoint, so that the last changes are in the journal alone.
        WorldCopies copies = service.bean(WorldCopies.class);
        String unsettled = TestService.uniqueName("unsettled");
        service.bean(Database.class)
                .inTransaction(() -> copies.fork(source.world().host().stored(), unsettled, null));
        assertThat(Homestead.of(service, unsettled).seen()).isEqualTo(source.seen());

        Homestead fork = Homestead.of(service, source.fork());
        Homestead imported = Homestead.imported(second, source.archive());
        Map<String, Object> seen = source.seen();
        assertThat(fork.history()).isNotEmpty().isEqualTo(source.history()).isEqualTo(imported.history());
        assertThat(imported.seen()).isEqualTo(seen);

        source.change(random, 3);
        source.world().send("DELETE", "", null);
        assertThat(fork.seen()).isEqualTo(seen);
        imported.change(random, 6);
        assertThat(imported.world().get("/entities").get("items")).hasSize(4);
    }

    @Test
    void aCopyOfAWorldUnderWritesHoldsWholeRevisions() {
        Homestead source = Homestead.create(service);
        AtomicBoolean copying = new AtomicBoolean(true);
        Runnable write = () -> source.lua("""
                local n = (rules.get('n') or 0) + 1
                rules.set('n', n)
                block.set(0, 20, 0, block.index('workshop:meter')) block.set_field(0, 20, 0, 'total', n)""");
        source.world().patch("{'keepLoaded': [{'from': [0, 0, 0], 'to': [0, 0, 0]}]}");
        source.world().set(0, 20, 0, TestWorld.STONE);
        write.run();
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            while (copying.get()) {
                write.run();
                source.world().host().checkpoint().join();
            }
        });
        List<Homestead> copies;
        try {
            copies = List.of(Homestead.of(service, source.fork()), Homestead.imported(service, source.archive()));
        } finally {
            copying.set(false);
        }
        writer.join();
        for (Homestead copy : copies) {
            assertThat(copy.world().cell(0, 20, 0).at("/fields/total").asLong())
                    .isPositive()
                    .isEqualTo(copy.lua("return rules.get('n')").asLong());
        }
    }

    @Test
    void aCopyOfAPrunedWorldKnowsWhereItsHistoryEnds() {
        Homestead source = Homestead.create(service);
        source.change(new Random(4), 3);
        source.world().host().checkpoint().join();
        service.database()
                .update(
                        "DELETE FROM journal WHERE world_id = ? AND revision <= 2",
                        source.world().id());

        TestWorld copy = Homestead.imported(second, source.archive()).world();

        assertThat(copy.get("/history").get("oldestRevision").asInt()).isEqualTo(3);
        copy.send("POST", "/rollback", "{'after': '2000-01-01T00:00:00Z'}").refused(ErrorCode.REVISION_GONE);
    }

    @Test
    void theFirstFormatAlwaysOpens() throws IOException {
        Homestead old = Homestead.imported(second, Files.readAllBytes(FIXTURE));

        JsonNode chest = old.world().cell(-1, 2, 3);
        assertThat(chest.get("fields")).isEqualTo(TestWorld.json("{'coins': 41}"));
        assertThat(chest.at("/inventory/1"))
                .isEqualTo(TestWorld.json("{'item': 'heirloom:chest.item', 'count': 5, 'data': {'note': 'old'}}"));
        assertThat(old.world().box("0,0,0", "0,1,0")).containsExactly("heirloom:chest/256", TestWorld.AIR);
        assertThat(
                        old.lua(
                                "return {file.read('world:note.txt'), rules.get('depth'), world.get_day_time(), player.get_name(0)}"))
                .isEqualTo(TestWorld.json("['kept', 9, 0.75, 'Ada']"));
        assertThat(old.world().get("/entities").at("/items/0/type").asString()).isEqualTo("heirloom:post");
        assertThat(old.world().get("/blocks/-1/2/3?at=2").at("/fields/coins").asInt())
                .isEqualTo(40);
    }

    @Test
    void anArchivesPacksReplaceNothingAndTheWorldKeepsThem() {
        String id = TestService.uniqueName("ore").replace('-', '_');
        String extra = id + "x";
        service.ok("POST", "packs", TestZips.pack(id, "1", Map.of("blocks/tin.json", "{}")));
        service.ok("POST", "packs", TestZips.pack(extra, "1"));
        second.ok("POST", "packs", TestZips.pack(id, "2", Map.of("blocks/zinc.json", "{}")));
        TestWorld neighbour = TestWorld.create(second, Map.of("packs", List.of(id)));
        // It has never opened.
        byte[] archive = new Homestead(TestWorld.create(service, Map.of("packs", List.of(id, extra)))).archive();

        TestWorld copy = Homestead.imported(second, archive).world();

        assertThat(copy.get("").get("ownPacks")).isEqualTo(TestWorld.json("['" + id + "']"));
        assertThat(second.ok("GET", "packs?limit=1000").findValuesAsString("id"))
                .contains(extra);
        assertThat(blocks(neighbour, id)).containsExactly(id + ":zinc");
        assertThat(blocks(copy, id)).containsExactly(id + ":tin");
        copy.patch("{'packs': ['" + id + "']}");
        copy.unload();
        assertThat(blocks(copy, id)).containsExactly(id + ":tin");
        assertThat(blocks(Homestead.of(second, new Homestead(copy).fork()).world(), id))
                .containsExactly(id + ":tin");
        copy.send("PATCH", "", "{'ownPacks': ['base']}").refused(ErrorCode.INVALID_VALUE);
        copy.patch("{'ownPacks': []}");
        assertThat(blocks(copy, id)).containsExactly(id + ":zinc");
    }

    @Test
    void aTokenOwnsItsPlayersOnItsOwnServerAlone() {
        Homestead source = new Homestead(TestWorld.create(service, Map.of("packs", List.of("workshop"))));
        String builder = service.token(Role.BUILDER);
        source.world()
                .call("POST", "/players", "{'name': 'bot', 'pos': [0, 9, 0]}")
                .as(builder)
                .ok();
        byte[] archive = source.archive();

        assertThat(owner(Homestead.imported(service, archive))).isNotEmpty().isEqualTo(owner(source));
        assertThat(owner(Homestead.imported(second, archive))).isEmpty();
    }

    @Test
    void aBadFileIsRefusedAndChangesNothing() throws IOException {
        byte[] archive = Files.readAllBytes(FIXTURE);
        byte[] pieces = TestZips.files(archive).get(ArchiveManifest.PIECES);
        byte[] flipped = pieces.clone();
        flipped[flipped.length - 9] ^= 1;
        IdentityHashMap<byte[], String> refusals = new IdentityHashMap<>();
        refusals.put(Arrays.copyOf(archive, archive.length - 40), "not a zip");
        refusals.put(TestZips.pack("lone", "1"), "no voxelyard-world.json");
        refusals.put(with(archive, ArchiveManifest.PIECES, flipped), "checksum");
        refusals.put(with(archive, ArchiveManifest.PIECES, Arrays.copyOf(pieces, pieces.length - 1)), "ends early");
        refusals.put(with(archive, "packs/heirloom/more.txt", new byte[1]), "does not match its hash");
        refusals.put(withMember(archive, "version", "2"), "Upgrade the server");
        refusals.put(withMember(archive, "revision", "99"), "do not end at revision 99");
        refusals.put(withMember(archive, "blockNames", "['core:air']"), "has no name");
        refusals.put(withMember(archive, "packs", "[null]"), "malformed");
        refusals.put(withMember(archive, "generator", "'moon'"), "no generator 'moon'");
        refusals.put(withMember(archive, "minY", "16"), "outside the world");
        String rows =
                "SELECT (SELECT count(*) FROM world) + (SELECT count(*) FROM section) + (SELECT count(*) FROM pack_archive)";
        List<String> before = service.database().query(rows);

        refusals.forEach((zip, cause) -> assertThat(
                        Homestead.upload(service, "refused", zip).refused(ErrorCode.ARCHIVE_INVALID))
                .contains(cause));
        assertThat(Homestead.upload(second, "refused", with(archive, ArchiveManifest.PIECES, new byte[25 << 20]))
                        .refused(ErrorCode.LIMIT_EXCEEDED))
                .contains(Limit.WORLD_BYTES.setting());
        Homestead.upload(service, "no%20name", archive).refused(ErrorCode.INVALID_VALUE);
        assertThat(service.database().query(rows)).isEqualTo(before);

        String taken = service.world(Map.of());
        Homestead.upload(service, taken, archive).refused(ErrorCode.WORLD_EXISTS);
        fork(Map.of("name", taken, "copyOf", taken)).refused(ErrorCode.WORLD_EXISTS);
        fork(Map.of("name", "refused", "copyOf", "nowhere")).refused(ErrorCode.WORLD_NOT_FOUND);
        fork(Map.of("name", "refused", "copyOf", taken, "seed", 1)).refused(ErrorCode.INVALID_VALUE);
    }

    @Test
    void damagedRecordsFailAloneAndACopyCarriesTheRest() {
        Homestead source = Homestead.create(service);
        TestWorld world = source.world();
        world.set(0, 20, 0, TestWorld.STONE);
        world.set(16, 20, 0, TestWorld.GLASS);
        source.lua("""
                file.write('world:bad.txt', 'x') file.write('world:good.txt', 'y') rules.set('depth', 1)
                world.set_day_time(0.1) player.create('lost') player.create('kept') entities.spawn('workshop:marker', {1, 20, 1})""");
        world.unload();
        String records = "world_record WHERE world_id = ? AND (name IN ('world:bad.txt', 'depth', 'time', 'last')"
                + " OR kind = 'player-stance' AND name = '0')";
        service.database().update("UPDATE " + records.replaceFirst("WHERE", "SET data = 'rot' WHERE"), world.id());
        service.database()
                .update("UPDATE section SET data = 'rot' WHERE world_id = ? AND (sx, sy, sz) = (0, 1, 0)", world.id());
        service.database().update("UPDATE journal SET data = 'rot' WHERE world_id = ? AND revision = 1", world.id());

        assertThat(source.lua("return file.read('world:good.txt')").asString()).isEqualTo("y");
        assertThat(world.get("/players").findValuesAsString("name")).containsExactly("kept");
        for (String code : List.of(
                "file.read('world:bad.txt')",
                "file.write('world:bad.txt', '')",
                "rules.set('depth', 2)",
                "world.set_day_time(0)")) {
            assertThat(source.tryLua(code).refused(ErrorCode.SCRIPT_ERROR)).contains("is damaged");
        }
        String marker = "{'type': 'workshop:marker', 'pos': [17, 20, 1]}";
        world.send("POST", "/entities", marker).refused(ErrorCode.DAMAGED_DATA);
        world.unload();
        assertThat(service.database().query("SELECT count(*) FROM " + records + " AND data = 'rot'", world.id()))
                .containsExactly("5");

        Answer archive = world.send("GET", "/archive", null);
        assertThat(archive.header("Voxelyard-Damaged")).isEqualTo("7");
        String name = TestService.uniqueName("mended");
        assertThat(Homestead.upload(second, name, archive.bytes())
                        .ok()
                        .get("notes")
                        .toString())
                .contains("0,16,0 to 15,31,15", "world:bad.txt", "Revision 1 is damaged");
        Homestead copy = Homestead.of(second, name);
        assertThat(List.of(copy.world().block(0, 20, 0), copy.world().block(16, 20, 0)))
                .containsExactly(TestWorld.AIR, TestWorld.GLASS);
        assertThat(copy.lua("return {file.exists('world:bad.txt'), file.read('world:good.txt')}"))
                .isEqualTo(TestWorld.json("[false, 'y']"));
        assertThat(copy.world().get("/players").findValuesAsString("name")).containsExactly("lost", "kept");
        // A counter that began anew would give the new entity the id of the old one.
        copy.world().send("POST", "/entities", marker).refused(ErrorCode.DAMAGED_DATA);
    }

    private Answer fork(Map<String, ?> request) {
        return service.call("POST", "worlds", request).asAdmin();
    }

    private static String owner(Homestead home) {
        WorldHost host = home.world().host();
        return host.submit(new Operation<>(
                        Origin.internal("test"),
                        LongSet.of(),
                        world -> Players.of(world).find(0).owner()))
                .join()
                .value();
    }

    private static List<String> blocks(TestWorld world, String pack) {
        return world.get("/block-types?pack=" + pack).findValuesAsString("name");
    }

    private static byte[] with(byte[] zip, String path, byte[] content) {
        Map<String, byte[]> files = TestZips.files(zip);
        files.put(path, content);
        return TestZips.of(files);
    }

    private static byte[] withMember(byte[] zip, String member, String json) {
        JsonNode manifest = JsonMapper.shared().readTree(TestZips.files(zip).get(ArchiveManifest.FILE));
        manifest.asObject().set(member, TestWorld.json(json));
        return with(zip, ArchiveManifest.FILE, JsonMapper.shared().writeValueAsBytes(manifest));
    }
}
