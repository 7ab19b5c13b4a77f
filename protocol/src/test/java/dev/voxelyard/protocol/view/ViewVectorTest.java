package dev.voxelyard.protocol.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.light.SectionLight;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.terrain.Climate;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Pins version 1 to committed bytes that this package's encoder did not make. */
class ViewVectorTest {
    private static final long COLUMN = ColumnKey.of(-1, 2);
    private static final ViewFrame.Header HEADER =
            new ViewFrame.Header(true, new Height(-20, 9), new Pos(-3, 2, 70000), "a1b2");

    private final List<byte[]> vector = vector();

    @Test
    void theVectorDecodesToWhatItDescribes() {
        List<ViewFrame> frames;
        try (ViewDecoder decoder = new ViewDecoder()) {
            frames = vector.stream().map(ByteBuffer::wrap).map(decoder::decode).toList();
        }
        ViewMirror mirror = new ViewMirror();
        frames.subList(0, 3).forEach(mirror::apply);

        assertThat(mirror.header()).isEqualTo(HEADER);
        assertThat(mirror.climate(COLUMN)).isEqualTo(new Climate(200, 30));
        assertThat(mirror.section(COLUMN, -2)).isEqualTo(new LitSection(null, SectionLight.uniform(0)));
        assertCells(mirror, -1, i -> new int[] {0, 0x00020005, 0xFFFE8001}[i % 3]);
        assertThat(mirror.section(COLUMN, -1).light())
                .isEqualTo(SectionLight.of(i -> ((i >> 8) << 12) | 0x300 | (i & 15)));
        assertCells(mirror, 0, i -> Cell.AIR);
        assertThat(mirror.section(COLUMN, 0).light()).isEqualTo(SectionLight.uniform(0xF021));
        assertThat(frames.get(2)).isEqualTo(new ViewFrame.Complete(new ViewArea(-1, 2, 0)));

        frames.subList(3, 6).forEach(mirror::apply);
        assertThat(((ViewFrame.Update) frames.get(3)).revision()).isEqualTo(4294967301L);
        assertThat(List.of(mirror.cell(-9, -16, 32), mirror.cell(-8, -16, 32), mirror.cell(-1, -1, 47)))
                .containsExactly(0x00090000, 0xFFFE8001, 0x00010100);
        assertCells(mirror, 0, i -> 0x10000 + Math.min(i / 8, 256));
        assertThat(mirror.section(COLUMN, 0).light()).isEqualTo(SectionLight.uniform(0xE00C));
        assertThat(frames.get(5)).isEqualTo(new ViewFrame.Unknown(200));

        mirror.apply(frames.get(6));
        assertThat(mirror.columns()).isEmpty();
    }

    /** Compressors differ, so only frames without deflated parts can be compared byte for byte. */
    @Test
    void theEncoderWritesTheVectorsBytes() {
        SectionChange change = new SectionChange.Listed(-1, -1, 2, new int[] {7, 0, 0x90000, 4095, 0, 0x10100});
        try (SectionEncoder encoder = new SectionEncoder()) {
            byte[] light = Frames.newLight(COLUMN, 0, encoder.light(SectionLight.uniform(0xE00C)));
            assertThat(Frames.update(4294967301L, List.of(Frames.editedCells(change), light)))
                    .isEqualTo(vector.get(3));
        }
        assertThat(Frames.header(HEADER)).isEqualTo(vector.get(0));
        assertThat(Frames.complete(new ViewArea(-1, 2, 0))).isEqualTo(vector.get(2));
        assertThat(vector.get(6)).startsWith(Frames.unload(COLUMN));
    }

    static List<byte[]> vector() {
        try (InputStream input = ViewVectorTest.class.getResourceAsStream("/view-stream-1.hex")) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(HexFormat.of()::parseHex)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void assertCells(ViewMirror mirror, int sy, IntUnaryOperator expected) {
        int[] cells = new int[Section.CELLS];
        mirror.section(COLUMN, sy).cells().unpack(cells);
        assertThat(cells)
                .isEqualTo(IntStream.range(0, Section.CELLS).map(expected).toArray());
    }
}
