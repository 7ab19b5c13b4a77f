package dev.voxelyard.engine.light;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.change.SectionChange;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.grid.Section;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LightRulesTest {
    private static final Height HEIGHT = new Height(0, 47);

    private final Map<Long, Column> world = new HashMap<>();
    private final LightField field = new LightField(HEIGHT, TestBlocks.TABLE);

    @BeforeEach
    void addColumns() {
        new CellBox(-16, 0, -16, 31, 0, 31).forEachColumn(key -> {
            Column column = new Column(ColumnKey.x(key), ColumnKey.z(key), HEIGHT);
            world.put(key, column);
            field.add(column.snapshot());
        });
    }

    @Test
    void anOpaqueLampLightsItsNeighboursInEachColourApart() {
        set(0, 20, 0, TestBlocks.LAMP);

        assertThat(packed(0, 20, 0)).isEqualTo(0x009F);
        assertThat(packed(-1, 20, 0)).isEqualTo(0xF08E);
        assertThat(packed(-4, 23, -3)).isEqualTo(0xF005);
        assertThat(packed(0, 19, 0)).isEqualTo(0xE08E);
        assertThat(packed(-14, 20, 0)).isEqualTo(0xF001);
        assertThat(packed(-15, 20, 0)).isEqualTo(0xF000);
    }

    @Test
    void anEmissionOfOneDoesNothing() {
        set(5, 5, 5, TestBlocks.EMBER);

        assertThat(packed(5, 5, 5) & 0xFFF).isEqualTo(0x420);
    }

    @Test
    void skyLightFallsThroughGlassAndFadesUnderLeaves() {
        CellBox roof = new CellBox(-16, 30, -16, 31, 30, 31);
        field.apply(TestBlocks.fill(world, roof, TestBlocks.GLASS));
        assertThat(sky(8, 0, 8)).isEqualTo(15);

        field.apply(TestBlocks.fill(world, roof, TestBlocks.LEAVES));
        assertThat(List.of(sky(8, 31, 8), sky(8, 30, 8), sky(8, 17, 8), sky(8, 16, 8)))
                .containsExactly(15, 14, 1, 0);
    }

    @Test
    void aBlockThatPassesOnlySkyLightStopsOtherLight() {
        set(3, 9, 3, TestBlocks.SKYLIGHT);
        set(4, 9, 3, TestBlocks.TORCH);

        assertThat(packed(3, 9, 3)).isEqualTo(0xF000);
    }

    /** The opened corner joins two tunnels in other columns, which both still hold light from the lamps that went. */
    @Test
    void aLargeEditThatRemovesLampsAndOpensACornerLeavesNoLightBehind() {
        field.apply(TestBlocks.fill(world, new CellBox(-16, 0, -16, 31, 47, 31), TestBlocks.STONE));
        field.apply(TestBlocks.fill(world, new CellBox(-1, 5, 0, -1, 5, 1), Cell.AIR));
        field.apply(TestBlocks.fill(world, new CellBox(0, 5, -1, 5, 5, -1), Cell.AIR));
        set(0, 5, -2, Cell.AIR);
        set(0, 5, 1, TestBlocks.LAMP);
        set(5, 5, 0, TestBlocks.LAMP);
        assertThat(packed(0, 5, -2) & 15).isEqualTo(8);

        List<SectionChange> edit = new ArrayList<>();
        edit.addAll(TestBlocks.fill(world, new CellBox(0, 0, 0, 15, 15, 15), TestBlocks.SKYLIGHT));
        edit.addAll(TestBlocks.fill(world, CellBox.of(new Pos(0, 5, 0)), Cell.AIR));
        field.apply(edit);

        assertThat(packed(0, 5, -2)).isZero();
    }

    @Test
    void aDamagedSectionIsOpaque() {
        LightField alone = new LightField(HEIGHT, TestBlocks.TABLE);
        Column column = new Column(0, 0, HEIGHT);
        column.markDamaged(1);
        alone.add(column);

        assertThat(List.of(alone.light(0, 0), alone.light(0, 1), alone.light(0, 2)))
                .containsExactly(SectionLight.uniform(0), SectionLight.uniform(0), SectionLight.uniform(0xF000));
    }

    @Test
    void lightThatIsGoneGivesItsMemoryBack() {
        long before = field.heapBytes(ColumnKey.of(-1, 0));
        set(0, 20, 0, TestBlocks.LAMP);
        assertThat(field.heapBytes(ColumnKey.of(-1, 0))).isGreaterThan(before);

        set(0, 20, 0, Cell.AIR);
        assertThat(field.heapBytes(ColumnKey.of(-1, 0))).isEqualTo(before);
    }

    @Test
    void theTallestWorldReportsItsTopSection() {
        Height tall = new Height(-512, 511);
        LightField tower = new LightField(tall, TestBlocks.TABLE);
        Column column = new Column(0, 0, tall);
        tower.add(column.snapshot());

        List<SectionChange> cap = TestBlocks.fill(Map.of(0L, column), CellBox.of(new Pos(8, 511, 8)), TestBlocks.STONE);

        assertThat(tower.apply(cap).get(0L)).isEqualTo(-1L);
        assertThat(tower.light(0, -32).get(Channel.SKY, Section.index(8, -512, 8)))
                .isEqualTo(14);
    }

    @Test
    void aColumnCannotBeAddedTwice() {
        assertThatThrownBy(() -> field.add(new Column(0, 0, HEIGHT))).hasMessageContaining("already present");
    }

    private void set(int x, int y, int z, int cell) {
        field.apply(TestBlocks.fill(world, CellBox.of(new Pos(x, y, z)), cell));
    }

    private int packed(int x, int y, int z) {
        return field.light(ColumnKey.ofCell(x, z), y >> 4).packed(Section.index(x, y, z));
    }

    private int sky(int x, int y, int z) {
        return packed(x, y, z) >> 12;
    }
}
