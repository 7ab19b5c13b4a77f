package dev.voxelyard.service.packs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.content.PackFinder;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.persistence.PackSource;
import dev.voxelyard.persistence.PackStore;
import dev.voxelyard.persistence.StoredPack;
import dev.voxelyard.persistence.testing.TestDatabase;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** The folder, the shelf and the library on a real database, with each look at the folder made by the test. */
class PacksFolderTest {
    private final TestDatabase database = TestDatabase.create();
    private final List<Set<String>> announced = new ArrayList<>();
    private PackShelf shelf;
    private PacksFolder folder;
    private PackLibrary library;

    @TempDir
    Path packs;

    @TempDir
    Path elsewhere;

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void aSavedFileMakesANewVersionAndTheOldOneStillLoads() throws IOException {
        Path ores = new PackFiles("ores", "1").block("tin", "{}").writeTo(packs.resolve("any"));
        start();
        LoadedContent first = library.resolve(List.of("ores"));
        assertThat(library.resolve(List.of("ores"))).isSameAs(first);

        Files.writeString(ores.resolve("blocks/zinc.json"), "{}");
        folder.look();
        assertThat(announced).as("a change waits until it holds still").isEmpty();
        folder.look();
        assertThat(announced).containsExactly(Set.of("ores"));
        assertThat(library.resolve(List.of("ores")).blocksOf("ores")).containsExactly("ores:tin", "ores:zinc");

        start();
        assertThat(library.load(library.versions(first)).blocksOf("ores")).containsExactly("ores:tin");
    }

    @Test
    void aBlockSavedWithASyntaxErrorIsNoUpgrade() throws IOException {
        Path ores = new PackFiles("ores", "1").block("tin", "{}").writeTo(packs.resolve("ores"));
        start();
        LoadedContent running = library.resolve(List.of("ores"));
        Files.writeString(ores.resolve("blocks/tin.json"), "{\n\"caption\" \"Tin\"}");
        settle();

        assertThatThrownBy(() -> library.requireUpgrade(running, library.resolve(List.of("ores"))))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.PACK_INVALID))
                .hasMessageContaining("ores/blocks/tin.json:2: error: Expected ':'");
    }

    @Test
    void theLastUploadOrFolderChangeWinsAcrossRestarts() throws IOException {
        start();
        shelf.offer(pack("ores", "bundled"), PackSource.BUNDLED);
        Path ores = new PackFiles("ores", "folder").writeTo(packs.resolve("ores"));
        settle();
        assertThat(version("ores")).isEqualTo("folder");

        shelf.offer(pack("ores", "upload"), PackSource.UPLOAD);
        start();
        assertThat(version("ores")).isEqualTo("upload");

        new PackFiles("ores", "edited while stopped").writeTo(ores);
        start();
        assertThat(version("ores")).isEqualTo("edited while stopped");
    }

    @Test
    void aPackThatIsTakenOutGivesWayToTheBundledOne() throws IOException {
        Files.write(packs.resolve("ores.ZIP"), new PackFiles("ores", "zip").zip());
        Path gems = new PackFiles("gems", "1").writeTo(packs.resolve("gems"));
        start();
        shelf.offer(pack("ores", "bundled"), PackSource.BUNDLED);
        assertThat(version("ores")).isEqualTo("zip");

        Files.delete(packs.resolve("ores.ZIP"));
        settle();
        assertThat(version("ores")).isEqualTo("bundled");

        FileSystemUtils.deleteRecursively(gems);
        start();
        assertThat(shelf.current()).extracting(StoredPack::id).containsExactly("ores");
    }

    @Test
    void aRenamedFolderChangesNothing() throws IOException {
        Path before = new PackFiles("ores", "1").writeTo(packs.resolve("before"));
        start();
        Files.move(before, packs.resolve("after"));
        settle();
        assertThat(version("ores")).isEqualTo("1");
        assertThat(announced).isEmpty();
    }

    @Test
    void aBrokenManifestOrZipKeepsTheLastWholeVersion() throws IOException {
        Path ores = new PackFiles("ores", "1").writeTo(packs.resolve("ores"));
        byte[] zip = new PackFiles("gems", "1").zip();
        Files.write(packs.resolve("gems.zip"), zip);
        start();

        Files.writeString(ores.resolve("package.json"), "{\"id\": \"ores\",");
        Files.write(packs.resolve("gems.zip"), Arrays.copyOf(zip, zip.length / 2));
        settle();
        assertThat(List.of(version("ores"), version("gems"))).containsOnly("1");
        start();
        assertThat(List.of(version("ores"), version("gems"))).containsOnly("1");

        new PackFiles("ores", "2").writeTo(ores);
        Files.delete(packs.resolve("gems.zip"));
        settle();
        assertThat(shelf.current()).extracting(StoredPack::id).containsExactly("ores");
        assertThat(version("ores")).isEqualTo("2");
    }

    @Test
    void ofTwoCopiesTheOneWrittenLastCounts() throws IOException {
        new PackFiles("ores", "new").writeTo(packs.resolve("a"));
        Files.setLastModifiedTime(
                new PackFiles("ores", "old").writeTo(packs.resolve("b")).resolve("package.json"),
                FileTime.fromMillis(1000));
        start();
        assertThat(version("ores")).isEqualTo("new");
    }

    @Test
    void aChangeThatTheDatabaseRefusedIsStoredAtALaterLook() throws IOException {
        start();
        new PackFiles("ores", "1").writeTo(packs.resolve("ores"));
        database.update("ALTER TABLE pack_archive RENAME TO away");
        assertThatThrownBy(this::settle).isInstanceOf(RuntimeException.class);
        database.update("ALTER TABLE away RENAME TO pack_archive");
        folder.look();
        assertThat(announced).containsExactly(Set.of("ores"));
    }

    @Test
    void aDamagedStoredPackSparesTheOthers() throws IOException {
        start();
        Pack ores = pack("ores", "1");
        shelf.offer(ores, PackSource.UPLOAD);
        shelf.offer(pack("gems", "1"), PackSource.UPLOAD);
        database.update("UPDATE pack_chunk SET data = substring(data from 2) WHERE hash = ?", ores.hash());
        start();

        assertThat(version("gems")).isEqualTo("1");
        assertThatThrownBy(() -> version("ores"))
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("cannot be read");
        List<StoredPack> current = shelf.current();
        assertThat(current.stream()
                        .map(pack -> new PackSummaries(shelf)
                                .of(pack, current)
                                .problems()
                                .size()))
                .containsExactly(0, 1);
    }

    /** As the service starts: with nothing but the database and the folder. */
    private void start() {
        shelf = new PackShelf(new PackStore(database.database()));
        folder = new PacksFolder(packs, PackLimits.DEFAULT, shelf, ids -> {});
        folder.look();
        shelf.announceTo(change -> announced.add(change.ids()));
        library = new PackLibrary(shelf);
    }

    private void settle() {
        folder.look();
        folder.look();
    }

    private String version(String id) {
        return library.resolve(List.of(id)).packs().get(0).version();
    }

    private Pack pack(String id, String version) throws IOException {
        return PackFinder.find(new PackFiles(id, version).writeTo(elsewhere.resolve(id + version)), PackLimits.DEFAULT)
                .packs()
                .get(0);
    }
}
