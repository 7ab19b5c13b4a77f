package dev.voxelyard.persistence.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.FieldChange;
import dev.voxelyard.engine.change.RecordChange;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.field.Field;
import dev.voxelyard.engine.field.FieldLayout;
import dev.voxelyard.engine.field.FieldType;
import dev.voxelyard.engine.field.FieldValues;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.Receipt;
import dev.voxelyard.engine.store.StoreException;
import dev.voxelyard.engine.store.StoredFields;
import dev.voxelyard.persistence.Samples;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Bytes as databases hold them, made from the layouts in the manual and not by these encoders. They never change. */
class GoldenBytesTest {
    private static final String UNIFORM = "010001ac0205604a60af";
    private static final String PALETTE = "010128b52ffd60060f95000040020100ac0205000102001404be205f0123387329c9";
    private static final String DIRECT =
            "010128b52ffd60013f550400340400000102030405060708090a0b0c0d0e0f1000102030405060708090a0b0c0d0e0f00001"
                    + "01020302030405040506070607080908090a0b0a0b0c0d0c0d0e0e0f0e0f0121a0117d2dacbf0d70bd06fce7e34bcda64447"
                    + "3e946a8a8f03f928d0290eae7ca8cd944f337c946454cf8a7c28c4140f8d7ca9c1288f1ef8a2b0a5925df73bff633ff9490d"
                    + "4714038c";
    private static final String CHANGE_SET =
            "010080c8ceb40d0508615c30303030c3a9011501000401a1060000ac020500030000010000010100023f1d0644ac02050101"
                    + "02056c6162656c0463686172040005706f77657205696e74313601010000000000000168690000feff000000010000016869"
                    + "0000feff00030f0472756c65047261696e0001026f6e8914c096";
    private static final String FIELDS =
            "010002056c6162656c0463686172040005706f77657205696e743136010168690000feff27fa3072";
    private static final String RECEIPT = "010092030468617368027b7dba6232cb";
    private static final String RECORD = "01006f6e0efa2174";
    private static final String PACK_CHUNK = "0100504b1e130316";
    private static final String LATER_VERSION = "020001ac020554f6ab75";
    private static final String LATER_PART = "010080c8ceb40d0508615c30303030c3a963017853c49fa9";
    private static final String KEY_HASH = "a82520e726091d4c6a3d0c9cf656888310bc3886a40a1fd4f35824653a18de64";
    private static final String LAYOUT_HASH = "a3cc7e941edeea07";

    private static final int BLOCK = Cell.of(300, 5);
    private static final Field POWER = new Field("power", FieldType.INT16, 1, Field.Narrowing.CLAMP);
    private static final Field LABEL = new Field("label", FieldType.CHAR, 4);
    private static final FieldValues ZEROES = FieldValues.zeroed(new FieldLayout(List.of(POWER, LABEL)));
    private static final FieldValues VALUES = ZEROES.withLong(POWER, 0, -2).withText(LABEL, new byte[] {'h', 'i'});
    private static final Pos POS = new Pos(-15, 3, 34);
    private static final RecordKey RULE = new RecordKey("rule", "rain");

    @Test
    void sections() {
        assertSection(UNIFORM, i -> BLOCK);
        assertSection(PALETTE, i -> i < 1000 ? Cell.of(1, 0) : BLOCK);
        assertSection(DIRECT, i -> Cell.of(256, 0) | ((i / 256) << 16) | ((i % 17) * 0x1001));
    }

    /** The compressor's output may differ between its releases, so what is inside the envelope is compared. */
    private static void assertSection(String golden, IntUnaryOperator cellAt) {
        int[] cells = IntStream.range(0, Section.CELLS).map(cellAt).toArray();
        Envelope envelope = Envelope.ofSection(7, -1, 2, 300);
        byte[] encoded = new SectionFormat()
                .encode(7, -1, 2, 300, Section.of(cells))
                .blob()
                .toBytes();

        assertThat(Samples.cells(SectionFormat.decode(7, -1, 2, 300, bytes(golden))))
                .isEqualTo(cells);
        assertThat(envelope.open(encoded)).isEqualTo(envelope.open(bytes(golden)));
    }

    @Test
    void changeSet() {
        ChangeSet changes = new ChangeSet(
                42,
                Instant.ofEpochSecond(1_800_000_000, 5),
                "a\0é",
                List.of(
                        new SectionChange.Listed(-1, 0, 2, new int[] {0x321, Cell.AIR, BLOCK}),
                        SectionChange.between(0, -2, 0, Section.AIR, Section.of(Cell.of(1, 0)))),
                List.of(
                        new FieldChange(POS, BLOCK, true, ZEROES, VALUES),
                        new FieldChange(new Pos(0, 0, 0), Cell.of(1, 0), false, VALUES, null)),
                List.of(new RecordChange(RULE, null, blob("on"))));

        assertThat(new ChangeSetFormat().encode(7, changes)).isEqualTo(bytes(CHANGE_SET));
        assertThat(Samples.meaning(ChangeSetFormat.decode(7, 42, bytes(CHANGE_SET))))
                .isEqualTo(Samples.meaning(changes));
    }

    @Test
    void fields() {
        assertThat(FieldsFormat.encode(7, new StoredFields(POS, 300, VALUES))).isEqualTo(bytes(FIELDS));
        assertThat(FieldsFormat.decode(7, POS, 300, bytes(FIELDS))).isEqualTo(VALUES);
        assertThat(FieldsFormat.layoutHash(VALUES.layout())).isEqualTo(HexFormat.fromHexDigitsToLong(LAYOUT_HASH));
    }

    @Test
    void receipt() {
        Receipt receipt = new Receipt("3", "key", blob("hash"), 201, blob("{}"));

        assertThat(ReceiptFormat.encode(receipt)).isEqualTo(bytes(RECEIPT));
        assertThat(ReceiptFormat.decode("3", "key", bytes(RECEIPT))).isEqualTo(receipt);
    }

    @Test
    void recordAndPackChunk() {
        assertThat(Envelope.ofRecord(7, RULE).seal(blob("on").toBytes())).isEqualTo(bytes(RECORD));
        assertThat(StoredText.hash(RULE.kind(), RULE.name())).isEqualTo(bytes(KEY_HASH));
        assertThat(Envelope.ofPackChunk("abc", 2, 0).open(bytes(PACK_CHUNK)))
                .isEqualTo(blob("PK").toBytes());
    }

    @Test
    void whatALaterReleaseWroteIsRefusedAsSuch() {
        assertThatThrownBy(() -> SectionFormat.decode(7, -1, 2, 300, bytes(LATER_VERSION)))
                .isInstanceOf(StoreException.Damaged.class)
                .hasMessageContaining("later release");
        assertThatThrownBy(() -> ChangeSetFormat.decode(7, 42, bytes(LATER_PART)))
                .isInstanceOf(StoreException.Damaged.class)
                .hasMessageContaining("tag 99 is of a later release");
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex);
    }

    private static Blob blob(String text) {
        return new Blob(text.getBytes(StandardCharsets.UTF_8));
    }
}
