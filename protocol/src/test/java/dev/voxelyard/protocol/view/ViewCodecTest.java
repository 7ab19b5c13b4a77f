package dev.voxelyard.protocol.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.SectionLight;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.terrain.Climate;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewCodecTest {
    private final Random random = new Random(11);
    private final SectionEncoder encoder = new SectionEncoder();
    private final ViewDecoder decoder = new ViewDecoder();

    @AfterEach
    void close() {
        encoder.close();
        decoder.close();
    }

    @Test
    void randomColumnsComeBackAsTheyWere() {
        int[] varieties = {1, 2, 17, 255, 256, 257, 1000, Section.CELLS};
        for (int round = 0; round < 40; round++) {
            List<LitSection> sections = new ArrayList<>();
            List<byte[]> parts = new ArrayList<>();
            for (int i = random.nextInt(8); i >= 0; i--) {
                Section cells = random.nextInt(9) == 0 ? null : randomCells(varieties[random.nextInt(8)]);
                SectionLight light = randomLight();
                sections.add(new LitSection(cells, light));
                parts.addAll(List.of(encoder.cells(cells), encoder.light(light)));
            }
            long key = random.nextLong();
            Climate climate = new Climate(random.nextInt(256), random.nextInt(256));
            int minSection = random.nextInt(200) - 128;

            ViewFrame.FullColumn column = (ViewFrame.FullColumn) decode(Frames.column(key, climate, minSection, parts));

            assertThat(ColumnKey.of(column.cx(), column.cz())).isEqualTo(key);
            assertThat(column.climate()).isEqualTo(climate);
            assertThat(column.minSection()).isEqualTo(minSection);
            assertThat(column.sections()).zipSatisfy(sections, (actual, expected) -> {
                assertThat(unpack(actual.cells())).isEqualTo(unpack(expected.cells()));
                assertThat(actual.light()).isEqualTo(expected.light());
            });
        }
    }

    @Test
    void aSectionThatWasEditedBackToOneCellTakesFiveBytes() {
        Section section = Section.of(7);
        section.set(9, 8);
        section.set(9, 7);

        assertThat(encoder.cells(section)).containsExactly(0, 7, 0, 0, 0);
    }

    @Test
    void cutOrCorruptedFramesGiveAFormatErrorAndNoOther() {
        List<byte[]> frames = ViewVectorTest.vector();
        for (byte[] frame : frames.subList(0, 5)) {
            for (int length = 0; length < frame.length; length++) {
                byte[] cut = Arrays.copyOf(frame, length);
                assertThatThrownBy(() -> decode(cut)).isInstanceOf(ViewFormatException.class);
            }
        }
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            ViewMirror mirror = new ViewMirror();
            int victim = random.nextInt(frames.size());
            byte[] corrupted = frames.get(victim).clone();
            corrupted[random.nextInt(corrupted.length)] = (byte) random.nextInt();
            try {
                frames.subList(0, Math.min(2, victim)).forEach(frame -> mirror.apply(decode(frame)));
                mirror.apply(decode(corrupted));
            } catch (ViewFormatException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 2900);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "01 0200 | it has version 2, and this client speaks 1",
                "01 0100 00 05000000 00000000 | minY 5 lies above maxY 0",
                "02 00000000 00000000 0000 0000 ffff | section count is 65535",
                "02 00000000 00000000 0000 0000 0100 07 | at byte 16 of 16: cells have no form 7",
                "02 00000000 00000000 0000 0000 0100 01 ffffffff 00 | ends within its deflated bytes",
                "02 00000000 00000000 0000 0000 0100 01 01000000 07 | deflated bytes are corrupt",
                "03 0000000000000000 ffffffff | entry count is 4294967295",
                "03 0000000000000000 01000000 00000000 0000 00000000 09 | no entry of kind 9",
                "03 0000000000000000 01000000 00000000 0000 00000000 00 0100 0010 00000000 | cell index is 4096",
                "04 ffffff7f 00 | column count is 2147483647"
            })
    void anErrorNamesWhatIsWrong(String hex, String message) {
        assertThatThrownBy(() -> decode(HexFormat.of().parseHex(hex.replace(" ", ""))))
                .isInstanceOf(ViewFormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void deflatedPartsMustHoldWhatTheyClaim() {
        byte[] strayIndex = new byte[6 + Section.CELLS];
        strayIndex[0] = 1;
        strayIndex[100] = 1;

        assertThatThrownBy(() -> decodeEntry(Frames.newCells(0, 0, deflated(new byte[4 << 20]))))
                .hasMessageContaining("inflates to more than 24578 bytes");
        assertThatThrownBy(() -> decodeEntry(Frames.newCells(0, 0, deflated(strayIndex))))
                .hasMessageContaining("palette index is 1");
        assertThatThrownBy(() -> decodeEntry(Frames.newLight(0, 0, deflated(new byte[100]))))
                .hasMessageContaining("light inflates to 100 bytes");
    }

    @Test
    void aMirrorRefusesAnUpdateForAColumnThatItDoesNotHold() {
        ViewFrame update = decodeEntry(Frames.newCells(ColumnKey.of(3, -4), 1, encoder.cells(Section.AIR)));

        assertThatThrownBy(() -> new ViewMirror().apply(update)).hasMessageContaining("section 3,1,-4");
    }

    @Test
    void anAreaListsItsDiscNearestFirstAndKeepsOneRingMore() {
        ViewArea area = new ViewArea(-5, 9, 2);

        assertThat(area.columns().size()).isEqualTo(21);
        assertThat(area.columns().longStream().map(area::distanceSquared))
                .startsWith(0L)
                .isSorted();
        assertThat(area.contains(ColumnKey.of(-8, 9))).isFalse();
        assertThat(area.keeps(ColumnKey.of(-8, 9))).isTrue();
        assertThat(area.keeps(ColumnKey.of(-9, 9))).isFalse();
    }

    private ViewFrame decode(byte[] frame) {
        return decoder.decode(ByteBuffer.wrap(frame));
    }

    private ViewFrame decodeEntry(byte[] entry) {
        return decode(Frames.update(1, List.of(entry)));
    }

    private Section randomCells(int variety) {
        int[] palette = random.ints().distinct().limit(variety).toArray();
        int[] cells = new int[Section.CELLS];
        Arrays.setAll(cells, i -> palette[i < variety ? i : random.nextInt(variety)]);
        return Section.of(cells);
    }

    private SectionLight randomLight() {
        int base = random.nextInt(1 << 16);
        int varying = new int[] {0, 0x000F, 0xF000, 0xFFFF}[random.nextInt(4)];
        return SectionLight.of(i -> base ^ (random.nextInt() & varying));
    }

    private static int[] unpack(Section section) {
        return section == null
                ? null
                : IntStream.range(0, Section.CELLS).map(section::get).toArray();
    }

    private static byte[] deflated(byte[] plain) {
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        deflater.setInput(plain);
        deflater.finish();
        byte[] output = new byte[1 << 16];
        int length = deflater.deflate(output);
        deflater.end();
        return FrameOutput.tagged(Wire.DEFLATED, 4 + length)
                .int32(length)
                .bytes(output, length)
                .finish();
    }
}
