package dev.voxelyard.engine.world;

import static dev.voxelyard.engine.Sandpit.cell;
import static dev.voxelyard.engine.Sandpit.count;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.engine.Sandpit;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorldRulesTest {
    private final Sandpit pit = new Sandpit();
    private final World world = pit.world;

    @Test
    void outsideTheLoadedWorldNothingIsReadOrWritten() {
        for (Pos pos : List.of(new Pos(0, -9, 0), new Pos(0, 40, 0), new Pos(32, 0, 0))) {
            world.set(pos.x(), pos.y(), pos.z(), cell("stone"));
            world.setUserBits(pos.x(), pos.y(), pos.z(), 1);
            assertThat(world.get(pos)).isEqualTo(Cell.NONE);
        }
        assertThat(pit.seal()).isNull();
    }

    @Test
    void fieldsSurviveAStateChangeButNotASet() {
        pit.set(1, 1, 1, "counter");
        world.setFields(1, 1, 1, count(4));
        world.setState(1, 1, 1, 512);
        assertThat(world.fields(1, 1, 1)).isEqualTo(count(4));
        pit.set(1, 1, 1, "counter");
        assertThat(world.fields(1, 1, 1)).isNull();
    }

    @Test
    void aGroundedBlockRestsOnItsOwnUnderside() {
        pit.set(0, 5, 0, "stone");
        world.set(1, 5, 0, cell("torch", 3));
        pit.set(1, 4, 0, "glass");
        pit.set(1, 4, 0, "air");
        assertThat(pit.at(1, 5, 0)).isEqualTo("torch");
        pit.set(0, 5, 0, "slab");
        assertThat(pit.at(1, 5, 0)).isEqualTo("air");
    }

    @Test
    void aCollapseOfAnyLengthRunsToItsEnd() {
        World row = new World(Sandpit.HEIGHT, Sandpit.BLOCKS);
        for (int cx = 0; cx < 2000; cx++) {
            row.grid().add(new Column(cx, 0, Sandpit.HEIGHT));
        }
        row.set(0, 0, 8, cell("stone"));
        for (int x = 1; x < 32_000; x++) {
            row.set(x, 0, 8, cell("stack", 3));
        }
        assertThat(row.get(31_999, 0, 8)).isEqualTo(cell("stack", 3));
        row.set(0, 0, 8, Cell.AIR);
        assertThat(row.get(31_999, 0, 8)).isEqualTo(Cell.AIR);
    }

    @ParameterizedTest
    @CsvSource({
        "rug_any, 4, true",
        "rug_any, 5, true",
        "rug_all, 4, false",
        "rug_all, 5, false",
        "rug_origin, 4, false",
        "rug_origin, 5, true"
    })
    void anExtendedBlockNeedsTheGroundThatItAsksFor(String rug, int removedX, boolean stays) {
        pit.set(4, 0, 4, "stone");
        pit.set(5, 0, 4, "stone");
        pit.set(4, 1, 4, rug);
        pit.set(removedX, 0, 4, "air");
        assertThat(List.of(pit.at(4, 1, 4), pit.at(5, 1, 4))).containsOnly(stays ? rug : "air");
    }

    @ParameterizedTest
    @CsvSource({"0, 2, 1", "1, 1, -2", "2, -2, -1", "3, -1, 2"})
    void anExtendedBlockCoversItsTurnedFootprintAndBreaksAsOne(int rotation, int farX, int farZ) {
        Pos origin = new Pos(-1, 3, 15);
        Pos far = origin.plus(farX, 0, farZ);
        world.set(-1, 3, 15, cell("bench", rotation));

        assertThat(pit.contents()).hasSize(6).containsKey(far);
        assertThat(pit.contents().keySet().stream().map(world::origin)).containsOnly(origin);
        assertThat(Cell.segment(world.get(far))).isEqualTo(5);

        world.destruct(far.x(), far.y(), far.z(), BlockEvents.NO_PLAYER);
        assertThat(pit.contents()).isEmpty();
    }

    @Test
    void replacingAnOriginSparesCellsThatAnotherBlockHasTaken() {
        pit.set(0, 0, 0, "bench");
        pit.set(2, 0, 1, "stone");
        pit.set(0, 0, 0, "air");
        assertThat(pit.contents()).containsOnlyKeys(new Pos(2, 0, 1));
    }

    @Test
    void anExtendedBlockTurnsOnlyWhereItHasRoomAndKeepsItsFields() {
        pit.set(0, 0, 0, "bench");
        world.setFields(0, 0, 0, count(2));
        pit.set(0, 0, -2, "stone");
        Map<Pos, String> before = pit.contents();
        world.setRotation(2, 0, 1, 1);
        assertThat(pit.contents()).isEqualTo(before);

        pit.set(0, 0, -2, "weed");
        world.setRotation(2, 0, 1, 1);
        assertThat(pit.contents()).hasSize(6).containsKeys(new Pos(0, 0, -2), new Pos(1, 0, -2));
        assertThat(world.fields(0, 0, 0)).isEqualTo(count(2));
    }

    @Test
    void userBitsOfAnExtendedBlockLiveInItsOrigin() {
        pit.set(0, 0, 0, "bench");
        world.setUserBits(2, 0, 1, 9);
        assertThat(Cell.userBits(world.get(0, 0, 0))).isEqualTo(9);
        assertThat(Cell.userBits(world.originCell(1, 0, 0))).isEqualTo(9);
    }

    @Test
    void eventsComeBeforeUpdatesAndUpdatesGoInDirectionOrder() {
        List<String> heard = new ArrayList<>();
        Direction.ALL.forEach(side -> pit.set(side.x, side.y, side.z, "glass"));
        world.use(Sandpit.BLOCKS, new BlockEvents() {
            @Override
            public boolean handlesUpdates(int block) {
                return block == Cell.block(cell("glass"));
            }

            @Override
            public void updated(int block, int x, int y, int z) {
                heard.add(Direction.of(x, y, z).name());
            }

            @Override
            public void replaced(int block, int x, int y, int z, long player) {
                heard.add("replaced " + pit.at(x, y, z));
            }

            @Override
            public void placed(int block, int x, int y, int z, long player) {
                heard.add("placed " + pit.at(x, y, z));
            }
        });
        world.place(0, 0, 0, cell("stone"), 1);
        assertThat(heard)
                .containsExactly("replaced air", "placed stone", "NEG_X", "POS_X", "NEG_Y", "POS_Y", "NEG_Z", "POS_Z");
    }

    @Test
    void aPlayerIsToldWhichRuleForbidsAnAction() {
        pit.set(2, 0, 1, "bedrock");
        assertThatThrownBy(() -> PlayerActions.place(world, new Pos(0, 0, 0), cell("bench"), 1))
                .hasMessage("test:bench needs the cell 2,0,1, but test:bedrock is there and is not replaceable");
        assertThatThrownBy(() -> PlayerActions.place(world, new Pos(9, 9, 9), cell("torch", 4), 1))
                .hasMessage("test:torch is grounded: it needs a solid block at 9,8,9");
        assertThatThrownBy(() -> PlayerActions.destruct(world, new Pos(2, 0, 1), 1))
                .hasMessageContaining("not breakable");

        pit.set(2, 1, 1, "weed");
        PlayerActions.place(world, new Pos(2, 1, 1), cell("torch", 4), 1);
        assertThat(pit.at(2, 1, 1)).isEqualTo("torch");
    }
}
