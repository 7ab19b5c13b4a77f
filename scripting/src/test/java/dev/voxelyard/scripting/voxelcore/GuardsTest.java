package dev.voxelyard.scripting.voxelcore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.world.Edit;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import dev.voxelyard.scripting.voxelcore.runtime.SourceLine;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What keeps a bad script from harming its world. */
class GuardsTest {
    @TempDir
    Path scratch;

    @Test
    void aFailingHandlerKeepsItsWritesAndIsLoggedWithItsPlace() {
        ScriptedWorld world = ticking("""
                function on_world_tick()
                    block.set(1, 1, 1, 1)
                    require('demo:absent')
                end
                events.on('demo:.worldopen', print)
                """);
        world.lua("events.on('demo:.worldtick', function() ticks = (ticks or 0) + 1 end)");

        world.tick(5);

        assertThat(world.lua("return {block.get(1, 1, 1), ticks}")).isEqualTo(List.of(1L, 5L));
        assertThat(world.log()).hasSize(5).allSatisfy(line -> {
            assertThat(line.source()).isEqualTo(new SourceLine("demo", "scripts/world.lua", 3));
            assertThat(line.message()).contains("modules/absent.lua", "demo:.worldtick");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while true do pcall(function() while true do end end) end",
                "while true do block.set(1, 1, 1, 1) block.set(1, 1, 1, 0) end",
                "while true do file.write('world:a', 'x') end",
                "while true do print('x') end",
                "while true do world.get_chunk_data(0, 0) end",
                "_G.hoard = hoard or {} while true do hoard[#hoard + 1] = ('x'):rep(1e6) .. #hoard end",
                "events.reset('demo:e', function() events.emit('demo:e') events.emit('demo:e') end) PACK_ENV.x = events.emit('demo:e')"
            })
    void aHandlerThatKeepsRunningOutIsSwitchedOff(String body) {
        ScriptedWorld world = ticking("function on_world_tick()\n" + body + "\nend");

        world.tick(6);

        assertThat(world.log())
                .filteredOn(line -> line.level() != LogLine.Level.INFO)
                .allSatisfy(line -> assertThat(line.source()).isEqualTo(new SourceLine("demo", "scripts/world.lua", 2)))
                .extracting(LogLine::level)
                .containsExactly(
                        LogLine.Level.ERROR, LogLine.Level.ERROR, LogLine.Level.ERROR, LogLine.Level.SWITCHED_OFF);
    }

    @Test
    void anEndlessChainOfUpdatesIsBlamedOnTheBlockAndNotOnWhatStartedIt() {
        ScriptedWorld world = ScriptedWorld.withPack(
                scratch,
                "blocks/a.json",
                "{}",
                "scripts/a.lua",
                "function on_update(x, y, z)\n pcall(block.set, x, y, z, block.get(x, y, z))\n end",
                "scripts/world.lua",
                "function on_world_tick() block.set(1, 1, 1, block.index('demo:a')) _G.done = true end");
        world.lua("block.set(2, 1, 1, block.index('demo:a'))");
        assertThat(world.failure("block.set(1, 1, 1, block.index('demo:a'))"))
                .hasMessageContaining("chain of events or block updates")
                .extracting(ScriptFailure::source)
                .isEqualTo(new SourceLine("demo", "scripts/a.lua", 2));

        world.tick(4);

        assertThat(world.messages(LogLine.Level.SWITCHED_OFF))
                .singleElement()
                .asString()
                .contains("demo:a.update");
        assertThat(world.lua("return done")).isEqualTo(true);
    }

    @Test
    void anEndlessChainOfPostedFunctionsEndsInAnError() {
        ScriptedWorld world = ticking("""
                local function again() _G.runs = (runs or 0) + 1 time.post_runnable(again) end
                time.post_runnable(again)
                """);

        world.tick(20);

        assertThat(world.messages(LogLine.Level.ERROR))
                .singleElement()
                .asString()
                .contains("demo:scripts/world.lua:1:", "chain");
        assertThat(world.lua("return runs")).isEqualTo(100_001L);
    }

    @Test
    void theManyHandlersOfOneBatchAreBoundedTogether() {
        ScriptedWorld world = ScriptedWorld.withPack(
                scratch,
                "blocks/a.json",
                "{}",
                "scripts/a.lua",
                "function on_update() _G.runs = (runs or 0) + 1 for i = 1, 3e6 do end end");
        int cell = Cell.of(world.world().blocks().numberOf("demo:a"), 0);
        world.lua("console.execute('blocks.fill demo:a 0 1 0 31 1 31')");

        world.operation(() -> {
            dev.voxelyard.engine.world.Batch.apply(
                    world.world(), List.of(new Edit.Fill(new CellBox(0, 0, 0, 31, 0, 31), cell)));
            return true;
        });

        assertThat((Long) world.lua("return runs")).isBetween(2L, 100L);
        assertThat(world.messages(LogLine.Level.ERROR))
                .singleElement()
                .asString()
                .contains("the rest were skipped");
    }

    @Test
    void theOpenChangeSetCountsAsTheScriptsMemory() {
        ScriptedWorld world =
                ScriptedWorld.withPack(scratch, "blocks/a.json", "{\"fields\": {\"n\": {\"type\": \"int8\"}}}");
        String layers = """
                for y = 0, %d do for z = 0, 31 do for x = 0, 31 do
                    block.set(x, y, z, block.index('demo:a')) block.set_field(x, y, z, 'n', %d)
                end end end""";

        assertThat(world.failure(layers.formatted(255, 1)).kind()).isEqualTo(LuaError.Kind.MEMORY);
        for (int value = 1; value < 4; value++) {
            world.lua(layers.formatted(20, value));
        }

        assertThat(world.lua("return {block.get_field(1, 20, 1, 'n'), block.get(1, 21, 1)}"))
                .isEqualTo(List.of(3L, 0L));
    }

    @Test
    void aScriptThatFailsToLoadCostsOnlyItself() {
        ScriptedWorld world = ScriptedWorld.withPack(
                scratch,
                "blocks/a.json",
                "{}",
                "scripts/a.lua",
                "\nx = = 1",
                "scripts/unused.lua",
                "= =",
                "scripts/world.lua",
                "function on_world_open() print('open') end");

        assertThat(world.scripts().loadFailures()).containsOnlyKeys("demo:scripts/a.lua");
        assertThat(world.log())
                .extracting(LogLine::source)
                .containsExactly(
                        new SourceLine("demo", "scripts/a.lua", 2), new SourceLine("demo", "scripts/world.lua", 1));
    }

    @Test
    void afterAnInterruptNoHandlerRuns() {
        ScriptedWorld world =
                ticking("function on_world_tick() print('tick') end function on_world_quit() print('quit') end");

        world.scripts().interrupt();
        world.tick(2);
        world.scripts().closing();

        assertThat(world.printed()).isEmpty();
    }

    private ScriptedWorld ticking(String worldScript) {
        return ScriptedWorld.withPack(scratch, "scripts/world.lua", worldScript);
    }
}
