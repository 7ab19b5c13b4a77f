package dev.voxelyard.scripting.voxelcore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.voxelyard.scripting.voxelcore.item.ItemEvent;
import dev.voxelyard.scripting.voxelcore.item.ItemLibrary;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What runs in a tick, and when. */
class TicksTest {
    @TempDir
    Path scratch;

    @Test
    void aTickRunsItsPartsInVoxelCoresOrder() {
        ScriptedWorld world = ScriptedWorld.withPack(
                scratch,
                "blocks/a.json",
                "{}",
                "scripts/a.lua",
                """
                function on_blocks_tick(tps) print('type', tps) end
                function on_block_present(x) print('present', x) end
                function on_block_tick(x, y, z, tps) print('tick', x, tps) end
                function on_block_removed(x) print('removed', x) end
                """,
                "scripts/world.lua",
                "function on_world_tick() print('world') end");
        world.lua("block.set(1, 1, 1, block.index('demo:a')) block.set(2, 1, 1, block.index('demo:a'))");
        world.activate(0, 0);
        world.tick(1);
        assertThat(world.printed()).containsExactly("type\t20", "world", "present\t2", "present\t1");

        world.lua("""
                block.set(2, 1, 1, 0)
                block.set(3, 1, 1, block.index('demo:a'))
                start_coroutine(function() print('coroutine') end, 'c')
                time.post_runnable(function() time.post_runnable(function() print('posted') end) end)
                time.schedules.world.common:set_timeout(50, function() print('schedule') end)
                """);
        world.tick(1);
        assertThat(world.printed())
                .containsExactly(
                        "type\t20",
                        "schedule",
                        "world",
                        "posted",
                        "coroutine",
                        "removed\t2",
                        "tick\t1\t20",
                        "present\t3");

        world.deactivate(0, 0);
        assertThat(world.printed()).containsExactly("removed\t1", "removed\t3");
    }

    @Test
    void blocksTickAtTheirIntervalAndOnlyInActiveColumns() {
        ScriptedWorld world =
                ScriptedWorld.withPack(scratch, "blocks/a.json", "{\"tick-interval\": 4}", "scripts/a.lua", """
                _G.seen = {}
                function on_blocks_tick(tps) seen['type' .. tps] = (seen['type' .. tps] or 0) + 1 end
                function on_block_tick(x) seen['x' .. x] = (seen['x' .. x] or 0) + 1 end
                """);
        world.activate(0, 0);
        world.lua("for _, x in ipairs {1, 2, 3, 20} do block.set(x, 1, 1, block.index('demo:a')) end");
        world.failure("block.set(5, 1, 1, block.index('demo:a')) error('undone')");

        world.tick(40);

        assertThat(world.lua("return seen")).isEqualTo(Map.of("type5", 10L, "x1", 10L, "x2", 10L, "x3", 10L));
    }

    @Test
    void oneCellOfEachSectionGetsARandomUpdate() {
        ScriptedWorld world = ScriptedWorld.withPack(
                scratch,
                "blocks/a.json",
                "{}",
                "scripts/a.lua",
                "function on_random_update(x, y, z) _G.count = count + 1 cells[x .. y .. z] = true end");
        world.lua("count, cells = 0, {} console.execute('blocks.fill demo:a 0 16 0 31 47 15')");
        world.activate(1, 0);

        world.tick(100);

        assertThat(world.lua("return count")).isEqualTo(200L);
        assertThat((Map<?, ?>) world.lua("return cells")).hasSizeGreaterThan(150);
    }

    @Test
    void scriptsHearOfTheWorldsLifeInOrder() {
        ScriptedWorld world = ScriptedWorld.withPack(
                scratch,
                "items/wand.json",
                "{}",
                "scripts/wand.lua",
                "print('item', PACK_ID) function on_use(player) return player == 7 end",
                "scripts/content.lua",
                """
                function on_scripts_loading() print('loading') end
                function on_content_loaded() print('loaded') end
                """,
                "scripts/world.lua",
                """
                for _, name in ipairs {'world_open', 'world_save', 'world_quit', 'chunk_present', 'chunk_remove'} do
                    PACK_ENV['on_' .. name] = function(...) print(name, ...) end
                end
                """);
        ItemLibrary items = world.scripts().context().get(ItemLibrary.class);
        assertThat(items.emit("demo:wand", ItemEvent.USE, 7)).isTrue();
        assertThat(items.emit("demo:wand", ItemEvent.USE, 8)).isFalse();
        world.activate(1, 0);
        world.reopen();

        assertThat(world.printed())
                .containsExactly(
                        "loading",
                        "item\tdemo",
                        "loaded",
                        "world_open\ttrue",
                        "chunk_present\t1\t0\tfalse",
                        "world_save",
                        "chunk_remove\t1\t0",
                        "world_quit",
                        "loading",
                        "item\tdemo",
                        "loaded",
                        "world_open\tfalse");
    }

    @Test
    void aCoroutineSleepsAcrossTicks() {
        ScriptedWorld world = ScriptedWorld.withPack(scratch);
        world.lua("start_coroutine(function() sleep(0.49) print('awake') end, 'nap')");

        world.tick(10);
        assertThat(world.printed()).isEmpty();
        world.tick(5);
        assertThat(world.printed()).containsExactly("awake");
    }

    @Test
    void timePassesWithoutRevisionsAndIsStoredWhenTheWorldSaves() {
        ScriptedWorld world = ScriptedWorld.withPack(scratch);
        world.lua("world.set_day_time(1.75) world.set_day_time_speed(-36)");
        long revision = world.revision();

        world.tick(400);
        world.failure("world.set_day_time(0.9) error('undone')");

        assertThat(world.revision()).isEqualTo(revision);
        assertThat(world.scripts().time().dayTime()).isCloseTo(0.25, within(1e-9));
        world.reopen();
        assertThat(world.scripts().time().totalSeconds()).isCloseTo(20, within(1e-9));
        assertThat(world.lua("return {world.is_night(), world.get_day_time_speed()}"))
                .isEqualTo(List.of(true, 36L));
    }
}
