package dev.voxelyard.persistence.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.RecordChange;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.Receipt;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.persistence.Samples;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatPropertiesTest {
    private final Random random = new Random(11);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 16, 17, 127, 128, 255, 256, 257, 4096})
    void sectionsRoundTripAndNameTheirBlocks(int kinds) {
        SectionFormat format = new SectionFormat();
        for (int round = 0; round < 10; round++) {
            Section section = Samples.section(random, kinds);
            section.set(random.nextInt(Section.CELLS), section.get(0));
            int[] cells = Samples.cells(section);

            SectionFormat.Encoded encoded = format.encode(1, -2, 3, -4, section);

            assertThat(Samples.cells(
                            SectionFormat.decode(1, -2, 3, -4, encoded.blob().toBytes())))
                    .isEqualTo(cells);
            assertThat(encoded.blocks().intStream().sorted().toArray())
                    .isEqualTo(Arrays.stream(cells)
                            .map(Cell::block)
                            .distinct()
                            .sorted()
                            .toArray());
        }
    }

    @Test
    void changeSetsRoundTrip() {
        ChangeSetFormat format = new ChangeSetFormat();
        for (int revision = 1; revision <= 300; revision++) {
            ChangeSet changes = Samples.changeSet(random, revision);
            assertThat(Samples.meaning(ChangeSetFormat.decode(5, revision, format.encode(5, changes))))
                    .isEqualTo(Samples.meaning(changes));
        }
    }

    @Test
    void aChangeSetOfSeveralFramesRoundTripsAndSaysItsWholeSize() {
        List<SectionChange> noise = IntStream.range(0, 100)
                .mapToObj(sx ->
                        SectionChange.between(sx, 0, 0, Samples.section(random, 700), Samples.section(random, 700)))
                .toList();
        List<RecordChange> records = List.of(
                new RecordChange(new RecordKey("file", "a"), null, new Blob(new byte[3 << 20])),
                new RecordChange(new RecordKey("file", "b"), Samples.blob(random, 9), null));
        ChangeSet changes = new ChangeSet(1, Instant.EPOCH, "noise", noise, List.of(), records);

        byte[] blob = new ChangeSetFormat().encode(5, changes);

        assertThat(Samples.meaning(ChangeSetFormat.decode(5, 1, blob))).isEqualTo(Samples.meaning(changes));
        assertThat(Zstd.getFrameContentSize(blob, 2, blob.length - 2)).isLessThan(1 << 20);
        assertThat(Envelope.contentSize(blob))
                .isGreaterThan(6 << 20)
                .isEqualTo(Envelope.ofChangeSet(5, 1).open(blob).length);
    }

    @Test
    void fieldsRoundTrip() {
        for (int round = 0; round < 1000; round++) {
            StoredFields fields = new StoredFields(Samples.pos(random), round, Samples.values(random));
            assertThat(FieldsFormat.decode(5, fields.pos(), round, FieldsFormat.encode(5, fields)))
                    .isEqualTo(fields.values());
        }
    }

    @Test
    void escapedTextIsValidUtf8WithoutNulAndRoundTrips() {
        for (int round = 0; round < 10_000; round++) {
            String text = Samples.text(random) + (round % 10 == 0 ? Samples.AWKWARD : "");
            String stored =
                    new String(StoredText.escape(text).getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
            assertThat(stored).doesNotContain("\0");
            assertThat(StoredText.unescape(stored)).isEqualTo(text);
        }
    }

    @Test
    void everyChangeOfOneByteAndEveryCutIsDetected() {
        Section section = Section.AIR.copy();
        section.fill(new CellBox(1, 2, 3, 9, 8, 7), Cell.of(3, 1));
        StoredFields fields = new StoredFields(new Pos(1, 2, 3), 4, Samples.values(random));
        Receipt receipt = new Receipt("1", "key", Samples.blob(random, 32), 200, Samples.blob(random, 20));
        Envelope record = Envelope.ofRecord(1, new RecordKey("rule", "a"));
        Envelope chunk = Envelope.ofPackChunk("hash", 20, 0);

        assertDetectsDamage(
                new SectionFormat().encode(1, 0, 0, 0, section).blob().toBytes(),
                blob -> SectionFormat.decode(1, 0, 0, 0, blob));
        assertDetectsDamage(
                new ChangeSetFormat().encode(1, Samples.set(1, 2, 3, 4)), blob -> ChangeSetFormat.decode(1, 1, blob));
        assertDetectsDamage(FieldsFormat.encode(1, fields), blob -> FieldsFormat.decode(1, fields.pos(), 4, blob));
        assertDetectsDamage(ReceiptFormat.encode(receipt), blob -> ReceiptFormat.decode("1", "key", blob));
        assertDetectsDamage(record.seal(new byte[1000]), record::open);
        assertDetectsDamage(chunk.sealUncompressed(new byte[20]), chunk::open);
    }

    private static void assertDetectsDamage(byte[] blob, Function<byte[], Object> decoder) {
        assertThat(isRefused(blob, decoder)).isFalse();
        for (int at = 0; at < blob.length; at++) {
            assertThat(isRefused(Arrays.copyOf(blob, at), decoder))
                    .as("cut to %d bytes", at)
                    .isTrue();
            for (int flipped = 1; flipped < 256; flipped++) {
                byte[] damaged = blob.clone();
                damaged[at] = (byte) (damaged[at] ^ flipped);
                assertThat(isRefused(damaged, decoder))
                        .as("byte %d xor %d", at, flipped)
                        .isTrue();
            }
        }
    }

    private static boolean isRefused(byte[] blob, Function<byte[], Object> decoder) {
        try {
            return decoder.apply(blob) == null;
        } catch (StoreException.Damaged e) {
            return true;
        }
    }

    @Test
    void aBlobOpensOnlyAtItsOwnPlace() {
        List<Envelope> places = List.of(
                Envelope.ofSection(1, 0, 0, 0),
                Envelope.ofSection(2, 0, 0, 0),
                Envelope.ofSection(1, 1, 0, 0),
                Envelope.ofSection(1, 0, 1, 0),
                Envelope.ofSection(1, 0, 0, 1),
                Envelope.ofChangeSet(1, 1),
                Envelope.ofChangeSet(1, 2),
                Envelope.ofChangeSet(2, 1),
                Envelope.ofFields(1, new Pos(0, 0, 0), 1),
                Envelope.ofFields(1, new Pos(0, 0, 0), 2),
                Envelope.ofFields(1, new Pos(0, 1, 0), 1),
                Envelope.ofRecord(1, new RecordKey("a", "bc")),
                Envelope.ofRecord(1, new RecordKey("ab", "c")),
                Envelope.ofReceipt("1", "a"),
                Envelope.ofReceipt("2", "a"),
                Envelope.ofPackChunk("a", 9, 0),
                Envelope.ofPackChunk("a", 9, 1),
                Envelope.ofPackChunk("a", 8, 0),
                Envelope.ofPackChunk("b", 9, 0));
        for (Envelope sealer : places) {
            byte[] blob = sealer.seal(new byte[] {1, 2, 3});
            assertThat(places.stream().filter(place -> !isRefused(blob, place::open)))
                    .containsExactly(sealer);
        }
    }

    @Test
    void nonsenseUnderAValidChecksumIsNeverACrash() {
        Envelope envelope = Envelope.ofChangeSet(1, 1);
        int refused = 0;
        for (int round = 0; round < 500; round++) {
            byte[] content = envelope.open(new ChangeSetFormat().encode(1, Samples.changeSet(random, 1)));
            content[random.nextInt(Math.min(40, content.length))] = (byte) random.nextInt();
            refused += isRefused(envelope.seal(content), blob -> ChangeSetFormat.decode(1, 1, blob)) ? 1 : 0;
        }
        assertThat(refused).isPositive();
    }
}
