package dev.voxelyard.engine.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SectionTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 16, 17, 190, 256, 257, 5000})
    void behavesAsAPlainArrayUnderRandomWrites(int distinctCells) {
        Random random = new Random(distinctCells);
        int[] plain = new int[Section.CELLS];
        Section section = Section.of(Cell.AIR);
        for (int step = 0; step < 20_000; step++) {
            int cell = random.nextInt(distinctCells) * 0x0D_0003;
            if (random.nextInt(400) == 0) {
                CellBox part = CellBox.of(corner(random), corner(random));
                section.fill(part, cell);
                part.forEachCell((x, y, z) -> plain[Section.index(x, y, z)] = cell);
            } else {
                int index = random.nextInt(Section.CELLS);
                section.set(index, cell);
                plain[index] = cell;
            }
            if (step % 997 == 0) {
                assertHolds(section, plain);
                assertHolds(Section.of(plain), plain);
                section = section.copy();
            }
        }
        assertHolds(section, plain);
    }

    @Test
    void staysSmallWhenOneCellKeepsChanging() {
        Section section = Section.of(Cell.AIR);
        for (int state = 0; state < 10_000; state++) {
            section.set(7, Cell.of(1, state));
        }
        assertThat(section.get(7)).isEqualTo(Cell.of(1, 9_999));
        assertThat(section.heapBytes()).isLessThan(1200);
    }

    @Test
    void aSnapshotKeepsItsCellsWhenTheColumnIsWritten() {
        Column column = new Column(-1, 2, new Height(-20, 20));
        column.set(3, -20, 4, 77);
        Column snapshot = column.snapshot();
        column.set(3, -20, 4, 78);
        assertThat(snapshot.get(3, -20, 4)).isEqualTo(77);
        assertThat(column.get(3, -20, 4)).isEqualTo(78);
        assertThatThrownBy(() -> snapshot.section(-2).set(0, 1)).hasMessageContaining("frozen");
    }

    private static Pos corner(Random random) {
        return new Pos(random.nextInt(16), random.nextInt(16), random.nextInt(16));
    }

    private static void assertHolds(Section section, int[] plain) {
        int[] unpacked = new int[Section.CELLS];
        section.unpack(unpacked);
        assertThat(Arrays.mismatch(unpacked, plain)).isEqualTo(-1);
        Section inverted = section.map(cell -> ~cell);
        for (int row = 0; row < Section.CELLS; row += 16) {
            if (inverted.unpackRow(row, unpacked, row)) {
                assertThat(Arrays.copyOfRange(plain, row, row + 16)).containsOnly(plain[row]);
            }
        }
        assertThat(Arrays.mismatch(
                        unpacked, Arrays.stream(plain).map(cell -> ~cell).toArray()))
                .isEqualTo(-1);
        assertThat(Arrays.mismatch(
                        IntStream.range(0, Section.CELLS).map(section::get).toArray(), plain))
                .isEqualTo(-1);
        assertThat(section.mayHold(cell -> cell == plain[100])).isTrue();
    }
}
