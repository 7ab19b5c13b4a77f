package dev.voxelyard.content.exchange.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.content.exchange.BlockState;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.space.Direction;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class MappingTableTest {
    private static final Map<String, Direction> FACINGS = Map.of(
            "north", Direction.NEG_Z, "east", Direction.POS_X, "south", Direction.POS_Z, "west", Direction.NEG_X);

    @Test
    void theFirstRuleWhoseBlockCanBeHadWins() {
        MappingTable table = table("""
                {"rules": [
                  {"match": "*_wool", "block": "gone:cloth"},
                  {"match": "red_*|mod:*_wool", "when": {"wet": "true"}, "block": "own:rag", "state": 3},
                  {"match": "minecraft:*wool", "block": "own:cloth"}]}""").before(MappingTable.standard());

        assertThat(map(table, "red_wool[wet=true]")).isEqualTo(new BlockState("own:rag", 3));
        assertThat(map(table, "mod:red_wool[wet=true]")).isEqualTo(new BlockState("own:rag", 3));
        assertThat(map(table, "red_wool")).isEqualTo(new BlockState("own:cloth", 0));
        assertThat(map(table, "sand")).isEqualTo(new BlockState("base:sand", 0));
        assertThat(map(table, "mod:red_wool")).isNull();
    }

    @Test
    void aFaultyTableIsRefusedWithItsPlace() {
        assertThatThrownBy(() -> table("{\"rules\": [\n{\"mach\": 1}]}"))
                .hasMessageContainingAll("mine.json", "line 2", "mach");
        assertThatThrownBy(() -> table("{\"rules\": [{\"match\": \"a\"}]}")).hasMessageContaining("rules[0] needs");
        assertThatThrownBy(() -> table("{\"rules\": [{\"match\": \"a\", \"block\": \"b\", \"orient\": \"up\"}]}"))
                .hasMessageContaining("stairs");
        assertThatThrownBy(() -> table("null")).hasMessageContaining("no 'rules'");
    }

    @Test
    void theStandardTableNamesOnlyBundledBlocks() throws IOException {
        String colours = Files.readString(Path.of("../packs/colours/blocks/colour.json"));

        assertThat(MappingTable.standard().blocks()).hasSizeGreaterThan(50).allSatisfy(block -> {
            if (block.startsWith("colours:")) {
                assertThat(colours).contains(block.substring("colours:".length()));
            } else {
                assertThat(Path.of("../packs", block.replace(":", "/blocks/") + ".json"))
                        .exists();
            }
        });
    }

    @Test
    void stairsRiseTowardsWhereTheyFace() {
        FACINGS.forEach((name, facing) -> Map.of("bottom", Direction.POS_Y, "top", Direction.NEG_Y)
                .forEach((half, top) -> {
                    Orientation turn = turn(Stand.STAIRS, RotationProfile.STAIRS, "facing=" + name + ",half=" + half);
                    assertThat(List.of(turn.turn(Direction.NEG_Z), turn.y())).containsExactly(facing, top);
                }));
        for (String half : List.of("bottom", "top")) {
            Orientation corner =
                    turn(Stand.STAIRS, RotationProfile.STAIRS, "facing=east,shape=outer_left,half=" + half);
            assertThat(List.of(corner.turn(Direction.NEG_X), corner.turn(Direction.NEG_Z)))
                    .containsExactlyInAnyOrder(Direction.POS_X, Direction.NEG_Z);
        }
    }

    @Test
    void leavesAndFencesLieWhereMinecraftHasThem() {
        assertThat(turn(Stand.DOOR, RotationProfile.PANE, "facing=east,open=false")
                        .z())
                .isEqualTo(Direction.NEG_X);
        assertThat(turn(Stand.DOOR, RotationProfile.PANE, "facing=east,open=true,hinge=right")
                        .z())
                .isEqualTo(Direction.POS_Z);
        assertThat(turn(Stand.TRAPDOOR, RotationProfile.PIPE, "facing=west,open=true")
                        .y())
                .isEqualTo(Direction.NEG_X);
        assertThat(turn(Stand.TRAPDOOR, RotationProfile.PIPE, "half=top,open=false")
                        .y())
                .isEqualTo(Direction.NEG_Y);
        assertThat(turn(Stand.LINKED, RotationProfile.PANE, "north=low,south=tall,east=none")
                        .x()
                        .z)
                .isNotZero();
        assertThat(turn(Stand.FACING, RotationProfile.PANE, "rotation=4").z()).isEqualTo(Direction.NEG_X);
    }

    private static Orientation turn(Stand stand, RotationProfile profile, String properties) {
        return profile.orientations()
                .get(stand.rotation(BlockState.parse("a[" + properties + "]").properties(), profile));
    }

    private static MappingTable table(String json) {
        return MappingTable.parse(json.getBytes(StandardCharsets.UTF_8), "mine.json");
    }

    private static @Nullable BlockState map(MappingTable table, String state) {
        return table.map(
                BlockState.parse(state),
                name -> name.startsWith("gone:")
                        ? null
                        : BlockDefinition.builder(name).build());
    }
}
