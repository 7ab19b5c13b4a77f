package dev.voxelyard.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.content.files.PackLimits;
import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.content.pack.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackFinderTest {
    private static final int CENTRAL_HEADER = 0x02014b50;
    private static final int CRC_OFFSET = 16;
    private static final int SIZE_OFFSET = 24;

    @TempDir
    Path temp;

    private final TestPack stones = new TestPack("stones").block("slate", "{}").file("texts/read me.txt", "hello");

    @Test
    void aFolderItsZipsAndItsArchiveAreOneVersion() throws IOException {
        Path folder = stones.writeTo(temp.resolve("any-name"));
        Files.writeString(Files.createDirectory(folder.resolve(".git")).resolve("HEAD"), "main");
        Pack pack = find(folder).packs().get(0);

        assertThat(pack.id()).isEqualTo("stones");
        assertThat(findInZip(stones.zip(path -> path)).packs()).containsExactly(pack);
        assertThat(findInZip(stones.zip(path -> ("wrap/" + path).replace('/', '\\')))
                        .packs())
                .containsExactly(pack);
        assertThat(findInZip(pack.toArchive()).packs()).containsExactly(pack);
        assertThat(PackFinder.fromArchive(pack.packVersion(), pack.toArchive())).isEqualTo(pack);
        assertThat(findInZip(stones.file("__MACOSX/blocks/._slate.json", "x").zip(path -> path))
                        .packs())
                .containsExactly(pack);
        assertThat(stones.block("slate", "{ }").build()).isNotEqualTo(pack);
    }

    /** Worlds store hashes, so the way that one is made can never change. */
    @Test
    void theHashIsStable() {
        assertThat(new TestPack("ab")
                        .file("package.json", "{\"id\":\"ab\"}")
                        .build()
                        .hash())
                .isEqualTo("151abd94a86c906a5876b800238fde52b323cb58b81cef533d9f5d670483f15b");
    }

    @Test
    void anArchiveOfAnotherVersionIsRefused() {
        Pack pack = stones.build();
        byte[] other = stones.block("chalk", "{}").build().toArchive();
        assertThatIOException()
                .isThrownBy(() -> PackFinder.fromArchive(pack.packVersion(), other))
                .withMessageContaining("hash");
        assertThatIOException().isThrownBy(() -> PackFinder.fromArchive(pack.packVersion(), new byte[9]));
    }

    @Test
    void findsPacksThreeLevelsBelowAWrapperAndPassesOverNpm() throws IOException {
        Path repository = Files.createDirectories(temp.resolve("download/repo-main"));
        Files.writeString(repository.resolve("package.json"), "{\"name\": \"tooling\", \"dependencies\": {}}");
        new TestPack("near").writeTo(repository.resolve("near"));
        new TestPack("deep").writeTo(repository.resolve("res/content/deep"));
        new TestPack("too_deep").writeTo(repository.resolve("a/b/c/d"));
        new TestPack("example").writeTo(repository.resolve("near/examples/one"));
        new TestPack("in_git").writeTo(repository.resolve(".git/x"));

        FoundPacks found = find(temp.resolve("download"));
        assertThat(found.packs()).extracting(Pack::id).containsExactly("near", "deep");
        assertThat(found.problems()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'id': 'x'}| must be 2 to 24",
                "{'id': '9lives'}| not start with a digit",
                "{'id': 'world'}| reserved",
                "{'title': 'No id'}| must be 2 to 24",
                "{'id': 'ok', 'dependencies': ['']}| not like 'id'",
                "{'id': 'ok' 'title': 'x'}| Expected ','"
            })
    void aBrokenManifestIsNamedAndSparesItsNeighbours(String manifest, String cause) throws IOException {
        stones.writeTo(temp.resolve("good"));
        new TestPack("any").file("package.json", "\n" + manifest).writeTo(temp.resolve("bad"));

        FoundPacks found = find(temp);
        assertThat(found.packs()).extracting(Pack::id).containsExactly("stones");
        assertThat(found.errors())
                .singleElement()
                .satisfies(problem -> assertThat(problem.describe())
                        .startsWith("bad/package.json:2: error:")
                        .contains(cause));
    }

    @ParameterizedTest
    @ValueSource(strings = {"../evil", "a/../../evil", "..\\evil", "/etc/evil", "C:\\evil"})
    void aZipThatPointsOutsideItselfIsRefused(String name) throws IOException {
        assertRefused(findInZip(stones.file(name, "x").zip(path -> path)), "points outside");
    }

    @Test
    void linksAreFollowedOnlyToFilesInside() throws IOException {
        Path folder = stones.writeTo(temp.resolve("pack"));
        Files.createSymbolicLink(folder.resolve("blocks/twin.json"), Path.of("slate.json"));
        Files.createSymbolicLink(folder.resolve("secret.txt"), Files.writeString(temp.resolve("outside"), "secret"));
        Files.createSymbolicLink(folder.resolve("loop"), folder);

        FoundPacks found = find(folder);
        assertThat(found.packs().get(0).files().paths())
                .containsExactly("blocks/slate.json", "blocks/twin.json", "package.json", "texts/read me.txt");
        assertThat(found.problems()).extracting(Problem::file).containsExactly("loop", "secret.txt");
    }

    @Test
    void limitsHoldForFoldersAndZips() throws IOException {
        stones.file("big", new byte[5000]);
        Path folder = stones.writeTo(temp.resolve("pack"));
        Path zip = Files.write(temp.resolve("pack.zip"), stones.zip(path -> path));
        for (Path source : List.of(folder, zip)) {
            assertRefused(PackFinder.find(source, new PackLimits(5000, 10)), "5000 bytes");
            assertRefused(PackFinder.find(source, new PackLimits(6000, 3)), "3 files");
            assertThat(PackFinder.find(source, new PackLimits(6000, 4)).packs()).hasSize(1);
        }
    }

    @Test
    void aZipIsNotReadPastWhatItsHeadersClaim() throws IOException {
        byte[] bomb = stones.file("zeros", new byte[4 << 20]).zip(path -> path);
        assertRefused(findInZip(withLastEntryField(bomb, SIZE_OFFSET, 10)), "longer than the 10 bytes");
        assertRefused(findInZip(withLastEntryField(bomb, CRC_OFFSET, 1)), "checksum");
    }

    @Test
    void aHugeEmptyFileCostsLittleMemory() {
        assertThat(stones.file("zeros", new byte[16 << 20]).build().files().heldBytes())
                .isLessThan(1 << 20);
    }

    @Test
    void aZipWithNamesInAnOldCodePageIsRead() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName("IBM866"))) {
            zip.putNextEntry(new ZipEntry("Мод/package.json"));
            zip.write("{'id': 'old'}".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(findInZip(bytes.toByteArray()).packs()).extracting(Pack::id).containsExactly("old");
    }

    @Test
    void aDamagedZipGivesAProblemOrTheTrueBytes() throws IOException {
        byte[] whole = stones.zip(path -> path);
        Random random = new Random(7);
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            byte[] damaged = Arrays.copyOf(whole, round % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            FoundPacks found = findInZip(damaged);
            refused += found.errors().size();
            found.packs()
                    .forEach(pack -> assertThat(
                                    pack.files().text("texts/read me.txt").orElse("hello"))
                            .isEqualTo("hello"));
        }
        assertThat(refused).isGreaterThan(50);
    }

    @Test
    void whatHoldsNoPackSaysSo() throws IOException {
        assertRefused(find(temp).expectedIn("empty"), "No pack was found");
        assertRefused(find(temp.resolve("absent")), "no file or folder");
        assertRefused(findInZip(new byte[100]), "not a zip");
    }

    @Test
    void filesAreFoundInAnyLetterCaseWithTheExactOneFirst() {
        FileTree files = stones.file("Textures/A.PNG", "upper")
                .file("twin", "lower")
                .file("TWIN", "upper")
                .build()
                .files();
        assertThat(files.text("textures/a.png")).contains("upper");
        assertThat(files.under("textures")).containsExactly("Textures/A.PNG");
        assertThat(files.text("twin")).contains("lower");
        assertThat(files.text("TWIN")).contains("upper");
    }

    private static byte[] withLastEntryField(byte[] zip, int offset, int value) {
        ByteBuffer bytes = ByteBuffer.wrap(zip.clone()).order(ByteOrder.LITTLE_ENDIAN);
        int header = zip.length - 4;
        while (bytes.getInt(header) != CENTRAL_HEADER) {
            header--;
        }
        byte[] changed = new byte[zip.length];
        bytes.putInt(header + offset, value).get(changed);
        return changed;
    }

    private static void assertRefused(FoundPacks found, String cause) {
        assertThat(found.packs()).isEmpty();
        assertThat(found.errors())
                .singleElement()
                .extracting(Problem::cause)
                .asString()
                .contains(cause);
    }

    private static FoundPacks find(Path path) {
        return PackFinder.find(path, PackLimits.DEFAULT);
    }

    private FoundPacks findInZip(byte[] zip) throws IOException {
        return find(Files.write(Files.createTempFile(temp, "pack", ".zip"), zip));
    }
}
