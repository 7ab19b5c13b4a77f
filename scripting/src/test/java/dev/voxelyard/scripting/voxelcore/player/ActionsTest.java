package dev.voxelyard.scripting.voxelcore.player;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.pack.Pack;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.player.ActionResult.Kind;
import dev.voxelyard.engine.player.Actions;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.scripting.voxelcore.ScriptedWorld;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ActionsTest {
    private static final Vec3 SWITCH_TOP = new Vec3(10.5, 1, 8.5);

    @TempDir
    Path scratch;

    @Test
    void useGoesToTheItemThenTheBlockThenPlacesUntilOneTakesIt() {
        Arena arena = switchArena();
        arena.world.lua("taker = 'item'");
        assertThat(arena.click(Actions::use, SWITCH_TOP, false).kind()).isEqualTo(Kind.HANDLED);
        assertThat(arena.world.printed()).containsExactly("item 10 0 8 0 0 1 0");

        arena.world.lua("taker = 'block'");
        assertThat(arena.click(Actions::use, SWITCH_TOP, false).kind()).isEqualTo(Kind.HANDLED);
        assertThat(arena.world.printed()).containsExactly("item 10 0 8 0 0 1 0", "block 10 0 8 0");
        assertThat(arena.at(10, 1, 8)).isEqualTo("core:air/0");

        arena.world.lua("taker = nil");
        assertThat(arena.click(Actions::use, SWITCH_TOP, false).kind()).isEqualTo(Kind.PLACED);
        assertThat(arena.world.printed()).containsExactly("item 10 0 8 0 0 1 0", "block 10 0 8 0", "placed 10 1 8 0");
    }

    @Test
    void sneakingSkipsTheHandlersAndTheSkyGetsOnUse() {
        Arena arena = switchArena();
        arena.world.lua("taker = 'item'");

        assertThat(arena.click(Actions::use, SWITCH_TOP, true).kind()).isEqualTo(Kind.PLACED);
        assertThat(arena.click(Actions::use, 8.5, 20, 8.5).kind()).isEqualTo(Kind.NONE);

        assertThat(arena.world.printed()).containsExactly("placed 10 1 8 0", "use 0");
    }

    @Test
    void anItemCanCancelBreakingUnlessThePlayerSneaks() {
        Arena arena = switchArena();
        arena.world.lua("taker = 'item'");

        assertThat(arena.click(Actions::hit, SWITCH_TOP, false).kind()).isEqualTo(Kind.HANDLED);
        assertThat(arena.click(Actions::hit, SWITCH_TOP, true).kind()).isEqualTo(Kind.BROKEN);

        assertThat(arena.world.printed()).containsExactly("break by 10 0 8 0", "breaking 10 0 8 0", "broken 10 0 8 0");
    }

    @Test
    void aBlockIsTurnedByTheFaceAndTheLook() {
        Arena arena = new Arena(
                scratch,
                "blocks/log.json",
                "{\"rotation\": \"pipe\"}",
                "blocks/sign.json",
                "{\"rotation\": \"pane\"}",
                "blocks/moss.json",
                "{\"replaceable\": true}");
        arena.set(12, 2, 8, "demo:floor");
        arena.set(8, 2, 12, "demo:moss");

        arena.hold("demo:log.item", 1);
        arena.click(Actions::use, 12, 2.5, 8.5);
        arena.click(Actions::use, 8.5, 2.5, 12);
        arena.hold("demo:sign.item", 1);
        arena.click(Actions::use, 5.5, 1, 8.5);

        assertThat(List.of(arena.at(11, 2, 8), arena.at(8, 2, 12), arena.at(5, 1, 8)))
                .containsExactly("demo:log/1", "demo:log/4", "demo:sign/1");
    }

    @Test
    void placingCostsAnItemOnlyWhenItSucceeds() {
        Arena arena = new Arena(
                scratch,
                "entities/crate.json",
                "{\"hitbox\": [0.5, 0.5, 0.5]}",
                "entities/fly.json",
                "{\"blocking\": false, \"selectable\": false}");
        arena.hold("demo:floor.item", 2);
        arena.world.lua("""
                player.set_infinite_items(0, false)
                entities.spawn('demo:crate', {10.9, 1.9, 8.9})
                entities.spawn('demo:fly', {6.5, 1.5, 8.5})""");

        assertThat(arena.click(Actions::use, 8.5, 1, 8.5).reason()).contains("in the way");
        assertThat(arena.click(Actions::use, 10.1, 1, 8.1).reason()).contains("in the way");
        assertThat(arena.click(Actions::use, 6.5, 1, 8.5).kind()).isEqualTo(Kind.PLACED);

        assertThat(arena.slot(0)).isEqualTo(ItemStack.of("demo:floor.item", 1));
    }

    @Test
    void pickFollowsThePickingItem() {
        Arena arena = new Arena(
                scratch,
                "blocks/lit.json",
                "{\"hidden\": true, \"picking-item\": \"demo:floor.item\"}",
                "blocks/secret.json",
                "{\"hidden\": true}",
                "blocks/sand.json",
                "{}");
        arena.set(10, 0, 8, "demo:lit");
        arena.set(6, 0, 8, "demo:secret");
        arena.set(8, 0, 6, "demo:sand");
        arena.hold("demo:sand.item", 1);

        assertThat(arena.click(Actions::pick, 6.5, 1, 8.5).kind()).isEqualTo(Kind.NONE);
        arena.click(Actions::pick, 10.5, 1, 8.5);
        assertThat(arena.slot(1)).isEqualTo(ItemStack.of("demo:floor.item", 1));
        assertThat(arena.players.get(Arena.ID).stance().slot()).isEqualTo(1);

        arena.world.lua(
                "player.set_infinite_items(0, false) inventory.move(player.get_inventory(0), 0, player.get_inventory(0), 25)");
        arena.click(Actions::pick, 8.5, 1, 6.5);
        assertThat(List.of(arena.slot(0), arena.slot(25)))
                .containsExactly(ItemStack.of("demo:sand.item", 1), ItemStack.EMPTY);
        arena.hold("core:empty", 0);
        assertThat(arena.click(Actions::pick, 8.5, 1, 6.5).reason()).isEqualTo("It has no demo:sand.item");
    }

    @Test
    void entitiesHearOfAimUseAndAttack() {
        Arena arena = new Arena(
                scratch,
                "entities/cat.json",
                "{\"components\": [\"demo:cat\"], \"hitbox\": [1, 1, 1]}",
                "scripts/components/cat.lua",
                """
                        function on_aim_on(pid) print('on ' .. pid) end
                        function on_aim_off(pid) print('off ' .. pid) end
                        function on_used(pid) print('used ' .. pid) end
                        function on_attacked(uid, pid) print('attacked ' .. entities.get(uid):def_name() .. ' ' .. pid) end""");
        arena.world.lua("entities.spawn('demo:cat', {11, 1.5, 8.5})");

        arena.click(Actions::use, 11, 1.5, 8.5);
        arena.click(Actions::attack, 11, 1.5, 8.5);
        assertThat(arena.click(Actions::hit, 11, 1.5, 8.5).kind()).isEqualTo(Kind.NONE);
        arena.world.lua("player.set_rot(0, 0, 80)");
        arena.world.tick(1);

        assertThat(arena.world.printed()).containsExactly("on 0", "used 0", "attacked demo:person 0", "off 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "for _, loot in ipairs(util.block_loot(id)) do util.drop({x, y, z}, loot.item, loot.count) end",
                "util.drop({x, y, z}, item.index 'demo:floor.item', 3)"
            })
    void lootDropsOnceWhoeverSeesToIt(String handler) {
        Pack base = ScriptedWorld.writePack(scratch, "base", "entities/drop.json", "{}", "modules/util.lua", """
                return {
                    block_loot = function(id) return {{item = block.get_picking_item(id), count = 3}} end,
                    drop = function(pos, id, count) print(item.name(id) .. ' ' .. count) entities.spawn('base:drop', pos) end,
                }""");
        Arena arena = new Arena(
                scratch,
                List.of(base),
                "scripts/world.lua",
                "local util = require 'base:util' function on_block_broken(id, x, y, z) " + handler + " end");
        arena.world.lua("player.set_infinite_items(0, false)");

        arena.click(Actions::hit, 10.5, 1, 8.5);
        arena.click(Actions::hit, 9.5, 1, 8.5);

        assertThat(arena.world.printed()).containsExactly("demo:floor.item 3", "demo:floor.item 3");
        assertThat(arena.slot(0)).isEqualTo(ItemStack.EMPTY);
    }

    @Test
    void withoutBaseLootGoesIntoTheInventoryOfAPlayerWithFiniteItems() {
        Arena arena = new Arena(scratch);
        arena.click(Actions::hit, 10.5, 1, 8.5);
        assertThat(arena.slot(0)).isEqualTo(ItemStack.EMPTY);

        arena.world.lua("player.set_infinite_items(0, false)");
        arena.click(Actions::hit, 6.5, 1, 8.5);
        assertThat(arena.slot(0)).isEqualTo(ItemStack.of("demo:floor.item", 1));
    }

    @Test
    void aPackSeesTheHeldButtonAndMayFinishTheBlockItself() {
        Arena arena = new Arena(scratch, "scripts/world.lua", """
                function on_player_tick(pid, tps)
                    if input.is_active 'player.destroy' then
                        local x, y, z = player.get_selected_block(pid)
                        block.destruct(x, y, z, pid)
                    end
                end
                function on_block_broken(id, x, y, z, pid) print(table.concat({x, y, z, pid}, ' ')) end""");
        arena.world.lua("player.set_instant_destruction(0, false)");

        assertThat(arena.click(Actions::hit, 10.5, 1, 8.5).kind()).isEqualTo(Kind.BREAKING);
        arena.world.tick(3);

        assertThat(arena.world.printed()).containsExactly("10 0 8 0");
    }

    private Arena switchArena() {
        String say = "local function say(...) print(table.concat({...}, ' ')) end\n";
        Arena arena = new Arena(
                scratch,
                "blocks/switch.json",
                "{}",
                "items/wand.json",
                "{\"placing-block\": \"demo:switch\"}",
                "scripts/switch.lua",
                say + """
                        function on_interact(...) say('block', ...) return taker == 'block' end
                        function on_placed(...) say('placed', ...) end
                        function on_breaking(...) say('breaking', ...) end
                        function on_broken(...) say('broken', ...) end""",
                "scripts/wand.lua",
                say + """
                        function on_use(...) say('use', ...) end
                        function on_use_on_block(x, y, z, pid, normal)
                            say('item', x, y, z, pid, unpack(normal))
                            return taker == 'item'
                        end
                        function on_block_break_by(...) say('break by', ...) return taker == 'item' end""");
        arena.set(10, 0, 8, "demo:switch");
        arena.hold("demo:wand", 1);
        return arena;
    }
}
