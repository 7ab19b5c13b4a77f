package dev.voxelyard.scripting.voxelcore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.world.Batch;
import dev.voxelyard.engine.world.Edit;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptLimits;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The bundled base pack's scripts, where a test must count ticks or edit much. */
class BaseScriptsTest {
    private final ScriptedWorld world = new ScriptedWorld(
            new ScriptLimits(2_000, 20_000, 128L << 20, 16L << 20, 60),
            ScriptedWorld.packsIn(Path.of("..", "packs", "base")));
    private final Entities entities = Entities.of(world.world());

    @AfterEach
    void nothingWasLogged() {
        assertThat(world.printed()).isEmpty();
    }

    @Test
    void aSlabOfSandFallsWithFewEntitiesAndLosesNothing() {
        world.activate(0, 0);
        fill("base:stone", new CellBox(0, 0, 0, 15, 0, 15));
        fill("base:sand", new CellBox(0, 30, 0, 15, 33, 15));
        assertThat(entities.count()).isZero();
        int most = 0;
        for (int tick = 0; tick < 250; tick++) {
            world.tick(1);
            most = Math.max(most, entities.count());
        }
        assertThat(most).isBetween(100, 256);
        assertThat(entities.count()).isZero();
        assertThat(sandIn(1, 4)).isEqualTo(1024);
        assertThat(sandIn(5, 40)).isZero();
    }

    @Test
    void sandWaitsAsABlockUntilItsColumnTicksAlsoOverAReopening() {
        world.lua("block.place(3, 9, 3, block.index('base:sand'))");
        world.activate(1, 1);
        world.tick(5);
        assertThat(sandIn(9, 9)).isEqualTo(1);
        world.reopen();
        world.activate(0, 0);
        world.tick(40);
        assertThat(sandIn(0, 0)).isEqualTo(1);
        assertThat(entities.count()).isZero();
    }

    @Test
    void atTheLimitOfEntitiesSandIsAtTheBottomAtOnce() {
        world.lua("while pcall(entities.spawn, 'base:drop', {20, 5, 20}) do end");
        assertThat(entities.count()).isEqualTo(Entities.DEFAULT_LIMIT);
        fill("base:stone", new CellBox(3, 2, 3, 3, 2, 3));
        fill("base:sand", new CellBox(3, 9, 3, 3, 10, 3));
        world.activate(0, 0);
        world.tick(3);
        assertThat(sandIn(3, 4)).isEqualTo(2);
        assertThat(sandIn(5, 10)).isZero();
    }

    @Test
    void sandThatLandsOnATorchBecomesItsItem() {
        fill("base:stone", new CellBox(3, 0, 3, 3, 0, 3));
        world.lua("block.set(3, 1, 3, block.index('base:torch'), 4)");
        world.lua("block.place(3, 5, 3, block.index('base:sand'))");
        world.activate(0, 0);
        world.tick(40);
        assertThat(drops()).containsExactly("base:sand.item 1");
    }

    @Test
    void dropsMergeUpToAStackUnlessTheyCarryDataAndOutliveAReopening() {
        fill("base:stone", new CellBox(0, 0, 0, 15, 0, 15));
        world.lua("""
                local util, brick = require 'base:util', item.index('base:brick.item')
                for _, count in ipairs {30, 30, 30} do util.drop({3.5, 2, 3.5}, brick, count) end
                util.drop({3.5, 2, 3.5}, brick, 1, {maker = 'Ann'})
                """);
        world.activate(0, 0);
        world.tick(20);
        world.reopen();
        assertThat(drops())
                .containsExactlyInAnyOrder("base:brick.item 60", "base:brick.item 30", "base:brick.item 1 Ann");
    }

    @Test
    void lootIsTheListedOneOrElseTheBlocksOwnItem() {
        assertThat(world.lua("""
                        local util, found = require 'base:util', {}
                        for _, name in ipairs {'brick', 'grass_block', 'grass'} do
                            for _, loot in ipairs(util.block_loot(block.index('base:' .. name))) do
                                found[#found + 1] = item.name(loot.item) .. ' ' .. loot.count
                            end
                        end
                        local rolled = util.calc_loot {
                            {item = 'base:sand.item', min = 3, max = 3}, {item = 'base:ice.item', chance = 0}}
                        return table.concat(found, ', ') .. '; ' .. #rolled .. ' ' .. rolled[1].count
                        """)).isEqualTo("base:brick.item 1, base:dirt.item 1; 1 3");
    }

    @Test
    void grassSpreadsToDryDirtAndDiesUnderASolidBlock() {
        fill("base:dirt", new CellBox(2, 1, 3, 4, 1, 3));
        fill("base:grass_block", new CellBox(3, 1, 3, 3, 1, 3));
        fill("base:water", new CellBox(2, 2, 3, 2, 2, 3));
        String visit = """
                events.emit('base:grass_block.randupdate', 3, 1, 3)
                return block.name(block.get(2, 1, 3)) .. ' ' .. block.name(block.get(3, 1, 3)) .. ' '
                    .. block.name(block.get(4, 1, 3))
                """;
        assertThat(world.lua(visit)).isEqualTo("base:dirt base:grass_block base:grass_block");
        fill("base:leaves", new CellBox(3, 2, 3, 3, 2, 3));
        assertThat(world.lua(visit)).isEqualTo("base:dirt base:grass_block base:grass_block");
        fill("base:stone", new CellBox(3, 2, 3, 3, 2, 3));
        assertThat(world.lua(visit)).isEqualTo("base:dirt base:dirt base:grass_block");
    }

    @Test
    void aSaplingOfAnotherPackFindsATreeToPlant() {
        assertThat(world.lua("""
                local trees = file.list('base:generators/demo.files/fragments')
                generation.load_fragment(trees[1]):place({0, 1, 0}, 0)
                return table.concat({#trees, block.name(block.get(2, 1, 2)), block.name(block.get(0, 4, 2))}, ' ')
                """)).isEqualTo("3 base:wood base:leaves");
    }

    private void fill(String block, CellBox box) {
        int cell = Cell.of(world.world().blocks().numberOf(block), 0);
        world.operation(() -> {
            Batch.apply(world.world(), List.of(new Edit.Fill(box, cell)));
            return box;
        });
    }

    private int sandIn(int bottom, int top) {
        return ((Number) world.lua("""
                local sand, count = block.index('base:sand'), 0
                for y = %d, %d do for z = 0, 15 do for x = 0, 15 do
                    if block.get(x, y, z) == sand then count = count + 1 end
                end end end
                return count
                """.formatted(bottom, top))).intValue();
    }

    private List<String> drops() {
        return ((List<?>) world.lua("""
                local found = {}
                for _, drop in pairs(entities.get_all()) do
                    local stack = drop:get_component('base:drop').dropitem
                    found[#found + 1] = item.name(stack.id) .. ' ' .. stack.count
                        .. (stack.data and ' ' .. stack.data.maker or '')
                end
                return found
                """)).stream().map(String::valueOf).toList();
    }
}
