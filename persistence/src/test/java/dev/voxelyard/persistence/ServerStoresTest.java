package dev.voxelyard.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.store.Receipt;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.persistence.testing.TestDatabase;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ServerStoresTest {
    private static final String AWKWARD = "a\0b \\0000 '\"{,} \uD800 🧱";

    private static TestDatabase test;

    @BeforeAll
    static void createDatabase() {
        test = TestDatabase.create();
    }

    @AfterAll
    static void closeDatabase() {
        test.close();
    }

    @Test
    void tokensAreFoundByHashListedInPagesAndRevoked() {
        TokenStore tokens = new TokenStore(test.database());
        StoredToken everywhere = tokens.create(AWKWARD, hash(1), "admin", null, null);
        StoredToken some =
                tokens.create("bot", hash(2), "builder", List.of("demo", AWKWARD), new CellBox(-1, 2, -3, 4, 5, 6));
        StoredToken nowhere = tokens.create("bot", hash(3), "viewer", List.of(), null);

        assertThat(everywhere.name()).isEqualTo(AWKWARD);
        assertThat(everywhere.worlds()).isNull();
        assertThat(some.worlds()).containsExactly("demo", AWKWARD);
        assertThat(some.box()).isEqualTo(new CellBox(-1, 2, -3, 4, 5, 6));
        assertThat(nowhere.worlds()).isEmpty();
        assertThat(tokens.findByHash(hash(2))).contains(some);
        assertThat(tokens.list(0, 2)).containsExactly(everywhere, some);
        assertThat(tokens.list(some.id(), 2)).containsExactly(nowhere);

        assertThat(tokens.revoke(some.id())).isTrue();
        assertThat(tokens.revoke(some.id())).isFalse();
        assertThat(tokens.findByHash(hash(2))).isEmpty();
        assertThat(tokens.find(some.id())).isEmpty();
        assertThat(tokens.find(nowhere.id())).contains(nowhere);
    }

    @Test
    void theFirstReceiptStaysUntilItExpires() {
        ReceiptStore receipts = new ReceiptStore(test.database());
        String key = AWKWARD.repeat(1000);
        Receipt first = new Receipt("7", key, new Blob(hash(1)), 201, new Blob(new byte[] {0, -1}));
        Receipt second = new Receipt("7", key, new Blob(hash(2)), 200, new Blob(new byte[0]));

        assertThat(receipts.insert(first)).isTrue();
        assertThat(receipts.insert(second)).isFalse();
        assertThat(receipts.find("8", key)).isEmpty();
        test.update("UPDATE receipt SET expires = expires - interval '23 hours'");
        assertThat(receipts.prune()).isZero();
        assertThat(receipts.find("7", key)).contains(first);

        test.update("UPDATE receipt SET expires = expires - interval '1 hour'");
        assertThat(receipts.find("7", key)).isEmpty();
        assertThat(receipts.insert(second)).isTrue();
        assertThat(receipts.find("7", key)).contains(second);

        test.update("UPDATE receipt SET expires = now()");
        assertThat(receipts.prune()).isEqualTo(1);
    }

    @Test
    void anArchiveComesBackWholeOrIsReportedDamaged() {
        PackStore packs = new PackStore(test.database());
        byte[] archive = new byte[(4 << 20) + 17];
        new Random(1).nextBytes(archive);

        assertThat(packs.archive("large")).isEmpty();
        assertThat(packs.putArchive("large", archive)).isTrue();
        assertThat(packs.putArchive("large", archive)).isFalse();
        assertThat(packs.retain("large")).isTrue();
        assertThat(Arrays.mismatch(packs.archive("large").orElseThrow(), archive))
                .isEqualTo(-1);

        test.update("DELETE FROM pack_chunk WHERE hash = 'large' AND start > 0");
        assertThatThrownBy(() -> packs.archive("large")).isInstanceOf(StoreException.Damaged.class);
    }

    @Test
    void theLastUploadOrFolderChangeIsCurrentAndARestartChangesNothing() {
        PackStore packs = new PackStore(test.database());
        for (String hash : List.of("bundled1", "bundled2", "folder1", "folder2", "upload")) {
            packs.putArchive(hash, new byte[] {1});
        }
        assertThat(packs.offer("base", "bundled1", PackSource.BUNDLED)).isTrue();
        assertThat(packs.offer("base", "folder1", PackSource.FOLDER)).isTrue();
        assertThat(packs.offer("base", "upload", PackSource.UPLOAD)).isTrue();

        assertThat(packs.offer("base", "folder1", PackSource.FOLDER)).isFalse();
        assertThat(packs.offer("base", "bundled2", PackSource.BUNDLED)).isFalse();
        assertThat(packs.listCurrent()).containsExactly(new StoredPack("base", "upload", PackSource.UPLOAD));
        assertThat(packs.lastSeen("base", PackSource.FOLDER)).contains("folder1");

        assertThat(packs.offer("base", "folder2", PackSource.FOLDER)).isTrue();
        assertThat(packs.offer("base", "upload", PackSource.UPLOAD)).isTrue();
        assertThat(packs.withdraw("base", PackSource.FOLDER)).isFalse();
        assertThat(packs.offeredBy(PackSource.FOLDER)).isEmpty();
        assertThat(packs.withdraw("base", PackSource.UPLOAD)).isTrue();
        assertThat(packs.current("base")).contains(new StoredPack("base", "bundled2", PackSource.BUNDLED));
    }

    @Test
    void aFactIsClaimedOnce() {
        ServerFacts facts = new ServerFacts(test.database());
        assertThat(facts.putIfAbsent("demo", AWKWARD)).isTrue();
        assertThat(facts.putIfAbsent("demo", "again")).isFalse();
        assertThat(facts.get("demo")).contains(AWKWARD);
        facts.put("demo", "again");
        assertThat(facts.get("demo")).contains("again");
    }

    private static byte[] hash(int seed) {
        byte[] hash = new byte[32];
        new Random(seed).nextBytes(hash);
        return hash;
    }
}
