package dev.voxelyard.content.terasology;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.Batch;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.Edit;
import dev.voxelyard.engine.world.World;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Blocks that follow their neighbours, in a world. Each arm of a test shape is a hitbox that reaches its side. */
class ConnectionsTest {
    private static final Map<String, String> PIPE = Map.of(
            "no_connections", "",
            "one_connection", "back",
            "line_connection", "back front",
            "2d_corner", "left back",
            "3d_corner", "left back top",
            "2d_t", "left back front",
            "cross", "left right back front",
            "3d_side", "left back front top",
            "five_connections", "left back front top bottom",
            "all", "left right back front top bottom");
    private static final Map<String, String> FENCE = Map.of(
            "no_connections", "",
            "one_connection", "right",
            "line_connection", "left right",
            "2d_corner", "left front",
            "2d_t", "left right front",
            "cross", "left right front back");
    private static final CellBox SITE = new CellBox(2, 2, 2, 6, 6, 6);

    private final World world = world();

    @Test
    void afterAnyEditsEachArmPointsAtANeighbourThatItJoins() {
        Random random = new Random(6);
        List<String> names = List.of("core:air", "M:Pipe", "M:Pipe", "M:Fence", "M:Fence", "M:Rock");
        for (int step = 0; step < 300; step++) {
            Pos pos = new Pos(random.nextInt(2, 6), random.nextInt(2, 6), random.nextInt(2, 6));
            int cell = world.blocks().cellOf(names.get(random.nextInt(names.size())));
            switch (random.nextInt(4)) {
                case 0 -> world.set(pos, cell, null);
                case 1 -> world.place(pos.x(), pos.y(), pos.z(), cell, BlockEvents.NO_PLAYER);
                case 2 -> world.destruct(pos.x(), pos.y(), pos.z(), BlockEvents.NO_PLAYER);
                default ->
                    Batch.apply(
                            world,
                            List.of(new Edit.Fill(
                                    CellBox.of(pos, pos.plus(random.nextInt(2), 0, random.nextInt(2))), cell)));
            }
            SITE.forEachCell((x, y, z) -> assertArms(new Pos(x, y, z)));
        }
    }

    @Test
    void aColumnTakesItsBaseShaftAndCap() {
        Batch.apply(
                world,
                List.of(new Edit.Fill(
                        new CellBox(1, 1, 1, 1, 3, 1), world.blocks().cellOf("M:Column"))));
        world.set(1, 5, 1, world.blocks().cellOf("M:Column"));

        assertThat(IntStream.of(1, 2, 3, 5)
                        .map(y ->
                                world.blocks().of(world.get(1, y, 1)).lighting().red()))
                .containsExactly(1, 2, 3, 4);
    }

    @Test
    void aSectionIsABlockThatStaysAsItIsAndThatOthersJoin() {
        int cross = world.blocks().cellOf("M:Fence.cross");
        world.set(1, 1, 1, cross);
        world.set(2, 1, 1, world.blocks().cellOf("M:Fence"));

        assertThat(world.get(1, 1, 1)).isEqualTo(cross);
        assertThat(world.get(2, 1, 1))
                .as("joined to the left")
                .isEqualTo(world.blocks().cellOf("m:fence.2"));
    }

    private void assertArms(Pos pos) {
        BlockDefinition block = world.blocks().of(world.get(pos));
        if (block.joining() == null) {
            return;
        }
        boolean fence = block.name().equals("M:Fence");
        for (Direction side : Direction.ALL) {
            String there = world.blocks()
                    .of(world.get(pos.plus(side.x, side.y, side.z)))
                    .name();
            boolean joined =
                    fence ? side.y == 0 && List.of("M:Fence", "M:Rock").contains(there) : there.equals("M:Pipe");
            Hitbox arm = new Hitbox(
                    0.375 + 0.375 * side.x, 0.375 + 0.375 * side.y, 0.375 + 0.375 * side.z, 0.25, 0.25, 0.25);
            assertThat(block.shape().hitboxes().contains(arm))
                    .as("%s at %s, to %s", block.name(), pos, side)
                    .isEqualTo(joined);
        }
    }

    private static World world() {
        TestModule module = new TestModule("M").tile("auto/Rock", 0xFF808080).block("Column", """
                {family: 'column', tile: 'Rock', on_bottom: {luminance: 1}, in_a_line: {luminance: 2}, on_top: {luminance: 3},
                 lone_block: {luminance: 4}}""");
        Map.of("Pipe", PIPE, "Fence", FENCE).forEach((name, sections) -> {
            sections.forEach((section, arms) -> module.file("assets/shapes/" + name + section + ".shape", shape(arms)));
            module.block(
                    name,
                    sections.keySet().stream()
                            .map(section -> "'" + section + "': {shape: '" + name + section + "'}")
                            .collect(Collectors.joining(",", "{tile: 'Rock', family: 'M:" + name + "',", "}")));
        });
        LoadedContent content = TestModule.load(module);
        assertThat(content.problems()).isEmpty();
        Height height = new Height(0, 15);
        World world = new World(height, new BlockTable(content.catalog()));
        world.grid().add(new Column(0, 0, height));
        return world;
    }

    private static String shape(String arms) {
        Stream<String> ends = Part.SIX.stream()
                .filter(part -> arms.contains(part.label()))
                .map(part -> Direction.ALL.get(Part.SIX.indexOf(part)))
                .map(side -> 0.375 * side.x + ", " + 0.375 * side.y + ", " + 0.375 * side.z);
        return Stream.concat(Stream.of("0, 0, 0"), ends)
                .map(centre -> "{position: [" + centre + "], extents: [0.25, 0.25, 0.25]}")
                .collect(Collectors.joining(",", "{collision: {colliders: [", "]}}"));
    }
}
