package dev.voxelyard.engine.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpaceTest {
    @Test
    void packedPositionsRoundTripAndSortByXThenZThenY() {
        Random random = new Random(1);
        List<Pos> positions = Stream.generate(() -> new Pos(
                        random.nextBoolean() ? random.nextInt(-2, 2) : random.nextInt(-1_100_000, 1_100_000),
                        random.nextInt(-2100, 2100),
                        random.nextBoolean() ? random.nextInt(-2, 2) : random.nextInt(-1_100_000, 1_100_000)))
                .limit(2000)
                .toList();
        assertThat(positions.stream().map(Pos::pack).sorted().map(Pos::unpack))
                .containsExactlyElementsOf(positions.stream()
                        .sorted(Comparator.comparingInt(Pos::x)
                                .thenComparingInt(Pos::z)
                                .thenComparingInt(Pos::y))
                        .toList());
    }

    @Test
    void sectionPartsCoverABoxExactlyOnce() {
        CellBox box = CellBox.of(new Pos(17, 3, -33), new Pos(-17, -16, 0));
        Set<Pos> seen = new HashSet<>();
        box.forEachSectionPart(part -> {
            assertThat(CellBox.ofSection(part.minX() >> 4, part.minY() >> 4, part.minZ() >> 4)
                            .contains(part))
                    .isTrue();
            part.forEachCell((x, y, z) -> assertThat(seen.add(new Pos(x, y, z)) && box.contains(x, y, z))
                    .isTrue());
        });
        assertThat(seen).hasSize(35 * 20 * 34);
        assertThat(box.columnCount()).isEqualTo(4 * 4);
    }
}
