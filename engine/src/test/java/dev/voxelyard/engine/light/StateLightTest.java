package dev.voxelyard.engine.light;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.block.Appearance;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Catalog;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.block.Foliage;
import dev.voxelyard.engine.block.Lighting;
import dev.voxelyard.engine.block.Look;
import dev.voxelyard.engine.block.Model;
import java.util.List;
import org.junit.jupiter.api.Test;

class StateLightTest {
    private static BlockTable lamp(int litLevel) {
        Look look = Look.of(new Model.Cube(), "lamp");
        Appearance appearance = new Appearance(List.of(look, look), 2, 1, false, false, true, Foliage.NONE);
        BlockDefinition.Builder lamp = BlockDefinition.builder("test:lamp").appearance(appearance);
        BlockDefinition lit =
                lamp.lighting(new Lighting(litLevel, 0, 0, false, false)).build();
        return new BlockTable(
                Catalog.of(lamp.lighting(Lighting.OPAQUE).states(List.of(lit)).build()));
    }

    @Test
    void aCellEmitsTheLightOfItsState() {
        Optics optics = new Optics(lamp(9));
        assertThat(optics.traits(Cell.withUserBits(Cell.of(1, 0), 0b011))).isZero();
        assertThat(optics.traits(Cell.withUserBits(Cell.of(1, 0), 0b100))).isEqualTo(9);
    }

    @Test
    void aChangeToTheLightOfAStateCallsForNewLight() {
        assertThat(new Optics(lamp(9)).agreesWith(new Optics(lamp(9)))).isTrue();
        assertThat(new Optics(lamp(12)).agreesWith(new Optics(lamp(9)))).isFalse();
    }
}
