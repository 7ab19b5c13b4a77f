package dev.voxelyard.scripting.openminer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.scripting.lua.Budget;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaLimits;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.library.Sandbox;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every member of the objects that mods get. */
class ModObjectsTest {
    private static final Pos HERE = new Pos(4, 10, 4);
    private static final String KIT = """
            mod:option('size', 3)
            mod:item {id = 'gem', name = 'Gem', groups = {shiny = 5}}
            mod:smelting_recipe {input = {id = 'm:gem', amount = 1}, output = {id = 'm:lamp', amount = 2}}
            mod:block {id = 'lamp', name = 'Lamp', is_rotatable = true, item_drop = {id = 'm:gem', amount = 3},
                states = {{name = 'Lit', item_drop = {id = 'm:gem', amount = 4}}}}
            mod:block {id = 'probe', name = 'Probe',
                on_tick = function(pos, block, chunk) _G.chunk = chunk end,
                on_block_activated = function(pos, block, player, world, client, server)
                    local x, y, z, registry = pos.x, pos.y, pos.z + 1, openminer.registry
                    local lamp, gem = registry:get_block_from_string('m:lamp'), registry:get_item_from_string('m:gem')
                    world:set_block(x, y, z, lamp:id())
                    local data = world:add_block_data(pos.x, pos.y, pos.z, 2, 2)
                    local slots = data.inventory
            """;

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            world:set_block_state(x, y, z, 1) print(world:get_block_state(x, y, z):id(), world:get_data(x, y, z))  | 1 32
            print(world:get_block_def(x, y, z):string_id(), world:dimension():id(), world:get_block_data(x, y, z)) | m:lamp 0 nil
            world:set_block(900, y, z, lamp:id()) print(world:get_block(900, y, z), openminer:world() == world)    | 0 true
            chunk:set_block(5, 11, 11, lamp:id()) chunk:set_data(5, 11, 11, 2) print(world:get_data(x + 1, y, z))  | 2
            chunk:set_block_state(4, 11, 11, 1) print(chunk:get_block_state(4, 11, 11):label(), chunk:get_data(4, 11, 11)) | Lit 32
            chunk:add_block_data(4, 11, 11).meta:set_int('n', 2) print(chunk:get_block_data(4, 11, 11).meta:get_int('n'))  | 2
            print(lamp:label(), lamp:mod_name(), lamp:get_item_drop():amount(), registry:get_block(lamp:id()):string_id()) | Lamp m 3 m:lamp
            local lit = lamp:get_state(1) print(lit:block():string_id(), lit:get_item_drop():amount())             | m:lamp 4
            local p = lamp:param() print(p:has_param(0), block:param():has_param(1), p:get_param(0, 35), p:set_param(1, 35, 0)) | true false 3 3
            slots:set_stack(1, 1, 'm:gem', 7) print(slots:get_stack(1, 1):item():label(), slots:get_stack(1, 1):amount())  | Gem 7
            print(slots:add_stack('m:gem', 260):amount(), slots:get_stack(0, 1):amount())                          | 4 64
            slots:add_stack('m:gem', 1) slots:set_stack(0, 0, '', 0) print(slots:get_stack(0, 0):item():id())      | 0
            slots:add_stack('m:gem', 1) local r = registry:get_recipe(slots) print(r:type(), r:result():amount())  | smelt 2
            print(gem:has_group('group:shiny'), gem:has_group('group:dull'), gem:get_group_value('group:shiny'))   | true false 5
            print(registry:items()[1]:string_id(), registry:items()[2]:string_id(), gem:id() > 0)                  | _:air m:gem true
            mod:give_item_stack(player, ItemStack.new('m:gem', 2)) print(player:held_item_stack():amount())        | 2
            player:inventory():set_stack(1, 1, 'm:gem', 5) print(player:inventory():get_stack(1, 1):amount())      | 5
            print(player:client_id(), player:dimension(), client.screen_width, client.screen_height, client.gui_scale) | 1 0 1600 1050 3
            print(mod:id(), mod:path(), openminer.get_config('m:size'))                                            | m m 3
            """)
    void aMemberDoesItsJob(String lua, String printed) {
        ModFixture mod = ModFixture.of(scratch, KIT + lua + " end}");
        mod.player();
        mod.set(HERE, "m:probe");
        mod.scripted.tick(1);

        mod.use(HERE, 1);

        assertThat(mod.scripted.printed()).containsExactly(printed.replace(' ', '\t'));
    }

    @Test
    void whatHasNoEffectIsAccepted() {
        ModFixture mod = ModFixture.of(scratch, KIT + """
                player:set_dimension(1) server:send_player_change_dimension() mod:spawn_entity('e', {}) mod:despawn_entity()
                local gui = LuaGUI.new()
                for _, name in ipairs {'set_centered', 'scroll_bar', 'text_input', 'inventory_data', 'button'} do gui[name](gui, {}) end
                end}
                for _, name in ipairs {'sky', 'tree', 'biome', 'dimension', 'key', 'entity'} do mod[name](mod, {id = name}) end""");
        mod.player();
        mod.set(HERE, "m:probe");

        mod.use(HERE, 1);

        assertThat(mod.errors()).isEmpty();
        assertThat(mod.scripted.log())
                .extracting(LogLine::message)
                .hasSize(3)
                .allMatch(line -> line.endsWith("has no effect"));
    }

    @Test
    void onBlockPlacedSeesTheOldBlockAndTheNewData() {
        ModFixture mod = ModFixture.of(scratch, """
                mod:block {id = 'pool', name = 'P', draw_type = 'liquid'}
                mod:block {id = 'b', name = 'B', is_rotatable = true, on_block_placed = function(pos, world)
                    print(world:get_block_def(pos.x, pos.y, pos.z):string_id(), world:get_data(pos.x, pos.y, pos.z))
                    world:set_block(pos.x, pos.y, pos.z, 0)
                end}""");
        mod.set(HERE, "m:pool");
        assertThat(mod.at(HERE).surface().liquid()).isTrue();

        mod.place(HERE, Cell.withRotation(mod.cell("m:b"), 2));

        assertThat(mod.scripted.printed()).containsExactly("m:pool\t2");
        assertThat(mod.at(HERE).name()).isEqualTo("m:b");
    }

    @Test
    void anEmptyInitGivesAWarning() {
        ModFixture.write(scratch, "config.lua", "mod_config = {id = 'm'}".getBytes(StandardCharsets.UTF_8));

        assertThat(ModFixture.early(scratch, " \n").content.problems())
                .singleElement()
                .extracting(Problem::describe)
                .asString()
                .contains("init.lua", "empty");
    }

    @Test
    void aGuessedEncodingGivesAWarning() {
        ModFixture.write(scratch, "names.lua", "return 'Caf\u00e9'".getBytes(StandardCharsets.ISO_8859_1));
        ModFixture mod = ModFixture.of(scratch, "mod:item {id = 'i', name = dofile('names.lua')}");

        assertThat(mod.content.problems())
                .singleElement()
                .extracting(Problem::describe)
                .asString()
                .contains("names.lua", "not UTF-8");
    }

    @Test
    void twoStatesShareOneHeapLimitAndNotTheirGarbage() {
        LuaLimits limits = LuaLimits.DEFAULT.withHeapBytes(4L << 20);
        LuaState first = Sandbox.newState(limits);
        LuaState second = Sandbox.newState(limits);
        second.shareHeapWith(first);
        String hog = "kept = {} for i = 1, 25 do kept[i] = ('x'):rep(100000 + i) end";

        assertThat(errorOf(first, hog)).isNull();
        assertThat(errorOf(second, hog).kind()).isEqualTo(LuaError.Kind.MEMORY);
        assertThat(errorOf(first, "kept = nil")).isNull();
        assertThat(errorOf(second, hog)).isNull();
    }

    private static LuaError errorOf(LuaState state, String lua) {
        return state.run(Budget.HANDLER, state.load("m:test.lua", lua, state.globals()))
                .error();
    }
}
