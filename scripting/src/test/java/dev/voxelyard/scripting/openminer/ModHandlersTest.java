package dev.voxelyard.scripting.openminer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.voxelyard.content.bake.Baker;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.player.Target;
import dev.voxelyard.engine.screen.Element;
import dev.voxelyard.engine.screen.Screens;
import dev.voxelyard.engine.screen.SlotMoves;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.PlayerActions;
import dev.voxelyard.engine.world.RuleViolation;
import dev.voxelyard.scripting.voxelcore.ScriptedWorld;
import dev.voxelyard.scripting.voxelcore.runtime.LogLine;
import dev.voxelyard.scripting.voxelcore.runtime.SourceLine;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModHandlersTest {
    private static final Pos HERE = new Pos(4, 10, 4);
    private static final Pos ABOVE = new Pos(4, 11, 4);
    private static final long NOBODY = BlockEvents.NO_PLAYER;
    private static final String GATE = """
            mod:block {id = 'top', name = 'Top', is_rotatable = true, states = {{}}}
            mod:block {id = 'gate', name = 'Gate', is_rotatable = true, states = {{}},
                on_block_placed = function(pos, world)
                    world:add_block_data(pos.x, pos.y, pos.z, 0, 0)
                    world:set_data(pos.x, pos.y, pos.z + 1, world:get_data(pos.x, pos.y, pos.z))
                    world:set_block_from_str(pos.x, pos.y, pos.z + 1, 'm:top')
                end,
                on_block_destroyed = function(pos, world)
                    print(world:get_block(pos.x, pos.y, pos.z))
                    world:set_block(pos.x, pos.y, pos.z + 1, 0)
                end,
                on_block_activated = function(pos, block, player, world)
                    local meta = world:get_block_data(pos.x, pos.y, pos.z).meta
                    print(meta:get_int('uses'), meta:get_bool('open'), meta:get_string('by'))
                    meta:set_int('uses', 7) meta:set_bool('open', false) meta:set_string('by', 'me')
                    world:set_data(pos.x, pos.y, pos.z, block:param():set_param(BlockParamType.State, 9, 1))
                end}
            """;

    @TempDir
    Path scratch;

    @Test
    void placingAndDestroyingRunTheirHandlersWithZUp() {
        ModFixture mod = ModFixture.of(scratch, GATE);
        mod.place(HERE, Cell.withRotation(mod.cell("m:gate"), 3));
        assertThat(mod.world.get(ABOVE)).isEqualTo(Cell.withRotation(mod.cell("m:top"), 3));
        mod.run(() -> PlayerActions.destruct(mod.world, HERE, NOBODY));
        assertThat(mod.world.get(ABOVE)).isEqualTo(Cell.AIR);
        assertThat(mod.scripted.printed()).containsExactly("0");
    }

    @Test
    void aBlockWrittenWithoutEventsCatchesUpAndKeepsItsDataWhenTheScriptsRestart() {
        ModFixture mod = ModFixture.of(scratch, GATE);
        mod.set(HERE, "m:gate");
        assertThat(mod.use(HERE, NOBODY)).isTrue();
        assertThat(List.of(Cell.rotation(mod.world.get(HERE)), Cell.userBits(mod.world.get(HERE))))
                .containsExactly(9, 1);
        mod.scripted.reopen();
        mod.use(HERE, NOBODY);
        assertThat(mod.scripted.printed()).containsExactly("nil\tnil\tnil", "7\tfalse\tme");
    }

    @Test
    void handlersGetTheArgumentsOfEitherApi() {
        ModFixture mod = ModFixture.of(scratch, """
                mod:block {id = 'old', name = 'Old',
                    on_block_activated = function(p, who, w, c, s, width, height, scale)
                        print(p.x, p.y, p.z, who:name(), who:x(), who:y(), who:z(), c.id, scale)
                    end,
                    on_tick = function(pos, chunk, world) print(chunk:get_block(4, 11, 10) == world:get_block(pos.x, pos.y, pos.z)) end}
                mod:block {id = 'new', name = 'New',
                    on_block_activated = function(pos, block, player, world, client, server)
                        server:send_chat_message(0, block:string_id(), client)
                        player:set_position(1, -2, 3)
                    end,
                    on_tick = function(pos, block, chunk) print(block:mod_name(), chunk:get_block(4, 11, 11) == block:id()) end}""");
        Players players = mod.player();
        mod.set(HERE, "m:old");
        mod.set(ABOVE, "m:new");
        mod.use(HERE, 1);
        mod.use(ABOVE, 1);
        mod.scripted.tick(1);
        assertThat(mod.scripted.printed())
                .containsExactly("4\t-5\t10\tAda\t4.5\t-6.5\t10\t1\t3", "m:new", "true", "m\ttrue");
        assertThat(players.get(1).pos()).isEqualTo(new Vec3(1, 3.9, 2));
    }

    @Test
    void ticksFollowTheirChanceAndStopWithTheColumn() {
        ModFixture mod = ModFixture.of(
                scratch,
                "mod:block {id = 'b', name = 'B', tick_randomly = true, tick_probability = 0.25, on_tick = function() print() end}");
        mod.set(HERE, "m:b");
        mod.scripted.tick(2000);
        assertThat(mod.scripted.printed()).hasSizeBetween(350, 650);
        mod.scripted.deactivate(0, 0);
        mod.scripted.tick(100);
        assertThat(mod.scripted.printed()).isEmpty();
        mod.scripted.activate(0, 0);
        mod.scripted.tick(200);
        assertThat(mod.scripted.printed()).isNotEmpty();
    }

    @Test
    void anEndlessHandlerEndsWithItsFileAndLineAndStopsOnlyItsOwnTicks() {
        ModFixture mod = ModFixture.of(scratch, """
                mod:block {id = 'good', name = 'G', on_tick = function() print('tick') end}
                mod:block {id = 'bad', name = 'B', on_tick = function()
                    while true do end
                end}""");
        mod.set(HERE, "m:good");
        mod.set(ABOVE, "m:bad");
        mod.scripted.tick(3);
        assertThat(mod.scripted.log())
                .filteredOn(line -> line.level() == LogLine.Level.ERROR)
                .map(LogLine::source)
                .containsExactly(new SourceLine("m", "init.lua", 3));
        assertThat(mod.scripted.messages(LogLine.Level.INFO)).hasSize(3);
    }

    @Test
    void dataThatACellCannotKeepIsRefused() {
        ModFixture mod = ModFixture.of(scratch, """
                mod:block {id = 'b', name = 'B', on_block_placed = function(pos, world)
                    print(pcall(world.set_data, world, pos.x, pos.y, pos.z, 256))
                    world:add_block_data(pos.x, pos.y, pos.z).meta:set_string('long', ('x'):rep(300))
                end}""");
        mod.place(HERE, mod.cell("m:b"));
        assertThat(mod.scripted.messages(LogLine.Level.INFO))
                .singleElement()
                .asString()
                .contains("256 does not fit m:b");
        assertThat(mod.scripted.log().get(1).message()).contains("may take 237 bytes");
        assertThat(mod.scripted.log().get(1).source()).isEqualTo(new SourceLine("m", "init.lua", 3));
    }

    @Test
    void aDropComesOnceWhetherOrNotAListenerGivesIt() {
        String blocks =
                "mod:item {id = 'gem', name = 'G'} mod:block {id = 'ore', name = 'O', item_drop = {id = 'm:gem', amount = 2}} ";
        String listener =
                "openminer:add_listener(Event.BlockDigged, function(pos, state, player) mod:give_item_stack(player, state:get_item_drop()) end)";
        for (String lua : List.of(blocks, blocks + listener)) {
            ModFixture mod = ModFixture.of(scratch, lua);
            Players players = mod.player();
            mod.set(HERE, "m:ore");
            mod.run(() -> players.actAs(1, () -> players.actions().hitAt(1, HERE)));
            assertThat(mod.carried()).containsExactly(ItemStack.of("m:gem", 2));
        }
    }

    @Test
    void listenersAndItemsHearOfPlayers() {
        ModFixture mod = ModFixture.of(scratch, """
                mod:block {id = 'b', name = 'B', on_block_activated = function() end}
                mod:item {id = 'wand', name = 'W', on_item_activated = function(pos, block) print('wand', block:string_id()) end}
                for _, name in ipairs {'BlockPlaced', 'BlockActivated', 'ItemActivated', 'PlayerConnected'} do
                    openminer:add_listener(Event[name], function(pos) print(name, pos.z) end)
                end""");
        Players players = mod.player();
        mod.run(() -> players.presence().connect(1));
        mod.run(() -> PlayerActions.place(mod.world, ABOVE, mod.cell("m:b"), 1));
        Target target = new Target.OnBlock(mod.at(ABOVE), ABOVE, ABOVE, new Vec3(4, 11, 4), new Pos(0, 1, 0));
        mod.run(() -> players.actions().use(1, target));
        mod.hold(ItemStack.of("m:wand", 1));
        mod.run(() -> players.actions().use(1, target));
        assertThat(mod.scripted.printed())
                .containsExactly(
                        "PlayerConnected\t10",
                        "BlockPlaced\t11",
                        "BlockActivated\t11",
                        "wand\tm:b",
                        "ItemActivated\t11");
    }

    @Test
    void aGridShowsItsProductAndCraftsWhenThatIsTaken() {
        ModFixture mod = ModFixture.of(scratch, """
                mod:item {id = 'log', name = 'L', groups = {wood = 1}}
                mod:item {id = 'stick', name = 'S'}
                mod:crafting_recipe {result = {id = 'm:stick', amount = 4}, pattern = {' #', '# '}, keys = {['#'] = 'group:wood'}}
                mod:block {id = 'bench', name = 'B',
                    on_block_placed = function(pos, world) world:add_block_data(pos.x, pos.y, pos.z, 3, 3) end,
                    on_block_activated = function(pos, block, player, world, client)
                        local gui = LuaGUI.new()
                        gui:crafting {pos = {x = 0, y = 0}, inventory = {source = 'block', block = pos}}
                        gui:show(client)
                    end}""");
        mod.player();
        mod.place(HERE, mod.cell("m:bench"));
        mod.put(HERE, 5, ItemStack.of("m:log", 2));
        mod.put(HERE, 7, ItemStack.of("m:log", 3));
        mod.put(HERE, 8, ItemStack.of("m:log", 1));
        mod.use(HERE, 1);
        assertThat(Screens.of(mod.world).shownTo(1).get(9)).isEqualTo(ItemStack.EMPTY);
        assertThat(move(mod, true, 9, 4, null)).isZero();

        mod.put(HERE, 8, ItemStack.EMPTY);
        assertThat(Screens.of(mod.world).shownTo(1).get(9)).isEqualTo(ItemStack.of("m:stick", 4));
        assertThat(mod.world.inventory(HERE).size()).isEqualTo(9);
        assertThat(move(mod, true, 9, 1, 0)).as("a whole product").isEqualTo(4);
        assertThatThrownBy(() -> move(mod, false, 0, 4, 9)).isInstanceOf(RuleViolation.class);
        assertThat(move(mod, true, 9, Integer.MAX_VALUE, null)).isEqualTo(4);

        assertThat(mod.scripted.printed()).isEmpty();
        assertThat(mod.carried()).containsExactly(ItemStack.of("m:stick", 8));
        assertThat(mod.world.inventory(HERE).get(7)).isEqualTo(ItemStack.of("m:log", 1));
    }

    @Test
    void aScreenFiltersItsSlotsAndShowsProgress() {
        ModFixture mod = ModFixture.of(scratch, """
        mod:item {id = 'coal', name = 'C', groups = {fuel = 1}}
        mod:item {id = 'ice', name = 'I'}
        mod:block {id = 'stove', name = 'S',
            on_block_placed = function(pos, world) world:add_block_data(pos.x, pos.y, pos.z, 1, 1).meta:set_int('most', 8) end,
            on_tick = function(pos, block, chunk, world)
                local meta = world:get_block_data(pos.x, pos.y, pos.z).meta
                meta:set_int('done', (meta:get_int('done') or 0) + 1)
            end,
            on_block_activated = function(pos, block, player, world, client)
                local gui, at, clip = LuaGUI.new(), {x = 0, y = 0}, {x = 0, y = 0, width = 10, height = 4}
                gui:inventory {pos = at, size = {x = 1, y = 1}, filter = 'group:fuel', inventory = {source = 'block', block = pos}}
                gui:progress_bar {type = 'item_process', pos = at, block = pos, meta = 'done', max_value = 20, texture = 'm/bar.png', clip = clip}
                gui:progress_bar {type = 'burn_process', pos = at, block = pos, meta = 'done', max_meta = 'most', texture = 'm/bar.png', clip = clip}
                gui:show(client)
            end}""");
        mod.player();
        mod.place(HERE, mod.cell("m:stove"));
        mod.use(HERE, 1);
        mod.scripted.tick(5);
        assertThat(Screens.of(mod.world).gaugesOf(1)).containsExactly(0.2, 0.75);

        mod.hold(ItemStack.of("m:ice", 1));
        assertThat(move(mod, false, 0, 1, null)).isZero();
        assertThatThrownBy(() -> move(mod, false, 0, 1, 0)).hasMessageContaining("does not take m:ice");
        mod.hold(ItemStack.of("m:coal", 1));
        assertThat(move(mod, false, 0, 1, 0)).isEqualTo(1);
        mod.hold(ItemStack.of("m:ice", 1));
        assertThatThrownBy(() -> move(mod, true, 0, 1, 0))
                .as("by an exchange")
                .hasMessageContaining("does not take m:ice");
    }

    /** Between player 1's screen and its own slots. */
    private static int move(ModFixture mod, boolean out, int slot, int most, Integer toSlot) {
        SlotMoves.Side screen = SlotMoves.Side.of(Screens.of(mod.world).hudOf(1).screen());
        SlotMoves.Side own = new SlotMoves.Side(Players.of(mod.world).get(1).inventory(), null);
        return mod.scripted
                .operation(() -> SlotMoves.move(
                        Inventories.of(mod.world), out ? screen : own, slot, most, out ? own : screen, toSlot))
                .moved();
    }

    @Test
    void theBundledBakeryGrowsBarleyAndBakesIt() {
        ModFixture mod = new ModFixture(
                ScriptedWorld.packsIn(Path.of("..", "packs", "bakery")).get(0));
        assertThat(mod.content.problems()).isEmpty();
        assertThat(Baker.bake(mod.world.blocks(), mod.content).problems()).isEmpty();
        mod.player();
        mod.set(ABOVE, "bakery:barley");
        mod.scripted.tick(8000);
        assertThat(mod.at(ABOVE).caption()).isEqualTo("Ripe barley");
        mod.use(ABOVE, 1);
        assertThat(mod.carried()).containsExactly(ItemStack.of("bakery:sheaf", 1));

        mod.place(HERE, mod.cell("bakery:oven"));
        mod.put(HERE, 0, ItemStack.of("bakery:sheaf", 1));
        mod.put(HERE, 2, ItemStack.of("bakery:barrel", 1));
        mod.scripted.tick(60);
        assertThat(mod.at(HERE).lighting().red()).isEqualTo(14);
        assertThat(mod.world.inventory(HERE).slots())
                .containsExactly(ItemStack.EMPTY, ItemStack.of("bakery:loaf", 1), ItemStack.EMPTY);
        mod.use(HERE, 1);
        assertThat(Screens.of(mod.world).hudOf(1).screen().layout().slots(Element.Slot::placing).stream())
                .containsExactly(0, 2);
        assertThat(mod.scripted.printed()).isEmpty();
    }
}
