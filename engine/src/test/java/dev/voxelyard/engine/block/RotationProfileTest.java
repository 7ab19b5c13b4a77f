package dev.voxelyard.engine.block;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RotationProfileTest {
    private static final Vec3 LEVEL = new Vec3(0, 0, -1);

    @ParameterizedTest
    @CsvSource({
        "0, 0.125, 0.25, 0, 0.25, 0.5, 0.75",
        "1, 0.25, 0.25, 0.125, 0.75, 0.5, 0.25",
        "2, 0.625, 0.25, 0.25, 0.25, 0.5, 0.75",
        "3, 0, 0.25, 0.625, 0.75, 0.5, 0.25",
        "4, 0.125, 0, 0.25, 0.25, 0.75, 0.5",
        "5, 0.125, 0.25, 0.25, 0.25, 0.75, 0.5"
    })
    void aPipesHitboxTurnsAboutTheCentreOfItsCell(
            int rotation, double x, double y, double z, double w, double h, double d) {
        Shape shape = new Shape(
                new Pos(1, 1, 1),
                List.of(new Hitbox(0.125, 0, 0.25, 0.25, 0.75, 0.5)),
                RotationProfile.PIPE,
                true,
                false);
        assertThat(shape.hitboxes(rotation)).containsExactly(new Hitbox(x, y, z, w, h, d));
    }

    @Test
    void everyOrientationIsADistinctProperRotation() {
        for (RotationProfile profile : List.of(RotationProfile.PIPE, RotationProfile.PANE, RotationProfile.STAIRS)) {
            assertThat(profile.orientations()).doesNotHaveDuplicates().allSatisfy(axes -> {
                Direction a = axes.x();
                Direction b = axes.y();
                assertThat(Direction.of(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x))
                        .isEqualTo(axes.z());
                assertThat(Direction.ALL.stream().map(axes::turn)).containsExactlyInAnyOrderElementsOf(Direction.ALL);
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"POS_Z, 0", "NEG_X, 1", "NEG_Z, 2", "POS_X, 3", "POS_Y, 4", "NEG_Y, 5"})
    void aPipePointsAwayFromTheFaceThatItIsPlacedOn(Direction face, int rotation) {
        assertThat(RotationProfile.PIPE.placed(face, LEVEL)).isEqualTo(rotation);
    }

    @ParameterizedTest
    @CsvSource({"0.1, -1, 0", "-1, 0.2, 1", "0, 1, 2", "1, -0.9, 3"})
    void panesAndStairsFaceThePlacer(double lookX, double lookZ, int rotation) {
        Vec3 look = new Vec3(lookX, 0, lookZ);
        assertThat(RotationProfile.PANE.placed(Direction.NEG_Y, look)).isEqualTo(rotation);
        assertThat(RotationProfile.STAIRS.placed(Direction.POS_Y, look)).isEqualTo(rotation);
        assertThat(RotationProfile.STAIRS.placed(Direction.NEG_Y, look)).isEqualTo(rotation + 4);
    }

    @Test
    void aRotationPastSevenUsesTheHighBitsAndLeavesTheRestAlone() {
        int cell = Cell.withRotation(Cell.of(9, 0xAB38), 23);
        assertThat(List.of(Cell.block(cell), Cell.rotation(cell), Cell.segment(cell), Cell.userBits(cell)))
                .containsExactly(9, 23, 7, 0xAB);
        assertThat(Cell.state(cell)).isEqualTo(0xABBF);
    }

    @Test
    void aVariantIsCutToItsOwnUserBits() {
        Appearance appearance =
                new Appearance(List.of(Look.of(new Model.Cube(), "a")), 3, 2, false, false, true, Foliage.NONE);
        int cell = appearance.withVariant(Cell.withUserBits(0, 0x81), 7);
        assertThat(Cell.userBits(cell)).isEqualTo(0x99);
        assertThat(appearance.variantOf(cell)).isEqualTo(3);
    }
}
