package dev.voxelyard.scripting.voxelcore.inventory;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.screen.Layout;
import dev.voxelyard.engine.screen.Screen;
import dev.voxelyard.engine.screen.Screens;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.CoreScripts;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.runtime.TickPhase;
import dev.voxelyard.scripting.voxelcore.world.WorldEvent;
import dev.voxelyard.scripting.voxelcore.world.WorldHandlers;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;

/** The functions of {@code hud} that open and close screens. They apply to the acting player. */
public final class HudLibrary implements Extension {
    private final ScriptContext context;
    private final World world;
    private final Players players;
    private final Screens screens;

    public HudLibrary(ScriptContext context) {
        this.context = context;
        this.world = context.world();
        this.players = Players.of(world);
        this.screens = Screens.of(world);

        define("get_player", call -> call.push(hasPlayer() ? (Object) players.acting() : null));
        define("open_block", this::openBlock);
        define("open", this::open);
        define(
                "show_overlay",
                call -> withLayout(
                        call, "show_overlay", (player, layout) -> screens.openOverlay(player, layout, call.isTrue(2))));
        define("open_permanent", call -> withLayout(call, "open_permanent", screens::openPermanent));
        define("open_inventory", call -> forPlayer("open_inventory", this::openOwnInventory));
        define("close_inventory", call -> screens.close(players.acting()));
        define("close", call -> screens.close(players.acting(), Args.text(call, 1)));

        define("is_open", call -> call.push(screens.hudOf(players.acting()).shows(Args.text(call, 1))));
        define("is_inventory_open", call -> call.push(screen().isPresent()));
        define(
                "is_player_inventory_open",
                call -> call.push(screen().filter(Screen::playerInventory).isPresent()));
        define("get_second_inventory", call -> call.push(inventoryOf(screen())));
        define("get_block_inventory", call -> call.push(inventoryOf(screen().filter(open -> open.source() != null))));
    }

    @Override
    public void opened(boolean isNew) {
        WorldHandlers handlers = context.get(WorldHandlers.class);
        screens.listen((player, inventory, opened) ->
                handlers.emit(opened ? WorldEvent.INVENTORY_OPEN : WorldEvent.INVENTORY_CLOSED, inventory, player));
        screens.returnLentItems();
    }

    @Override
    public void tick(TickPhase phase, LongSet activeColumns) {
        if (phase == TickPhase.PLAYERS) {
            screens.closeStale();
        }
    }

    private void define(String name, HostFunction function) {
        context.state().library("hud").define(name, InventoryLibrary.guarded(function));
    }

    private void openBlock(LuaCall call) {
        Pos pos = InventoryLibrary.pos(call, 1);
        if (world.get(pos) == Cell.NONE) {
            throw new LuaError("there is no loaded block at " + pos);
        }
        context.changeCost().beforeWrite();
        BlockDefinition block = world.blocks().of(world.get(pos));
        Inventories inventories = Inventories.of(world);
        long id = inventories.ofBlock(pos);
        Layout layout = context.content()
                .layouts()
                .ofBlock(block, id == Inventory.NO_ID ? 0 : inventories.get(id).size())
                .orElseThrow(() -> new LuaError("block '" + block.name() + "' has neither a layout nor an inventory"));
        pay(layout);
        boolean playerInventory = !call.isTrue(4);
        forPlayer("open_block", player -> screens.openBlock(player, pos, layout, playerInventory));
        call.push(id).push(block.container().layout());
    }

    private void open(LuaCall call) {
        long[] shown = {Args.whole(call, 3)};
        withLayout(
                call,
                "open",
                (player, layout) -> shown[0] = screens.openInventory(player, layout, shown[0], !call.isTrue(2)));
        call.push(shown[0]);
    }

    private void openOwnInventory(long player) {
        if (screen().isEmpty()) {
            screens.openOverlay(player, null, true);
        }
    }

    private void withLayout(LuaCall call, String function, BiConsumer<Long, Layout> action) {
        String name = Args.text(call, 1);
        if (name.startsWith(CoreScripts.PACK + ":")) {
            context.log().warnOnce("hud." + function + " does nothing for the layouts of VoxelCore's own client");
            return;
        }
        Layout layout = context.content()
                .layouts()
                .find(name)
                .orElseThrow(() -> call.argumentError(1, "there is no readable layout '" + name + "'"));
        pay(layout);
        forPlayer(function, player -> action.accept(player, layout));
    }

    /** Opening may lend an inventory of the layout's size, and empty the last one into the player's. */
    private void pay(Layout layout) {
        context.state().spend(1000 + 20L * layout.elements().size() + layout.slotCount());
    }

    private void forPlayer(String function, LongConsumer action) {
        if (hasPlayer()) {
            action.accept(players.acting());
        } else {
            context.log().warnOnce("hud." + function + " shows nothing unless a player's action or tick is running");
        }
    }

    private boolean hasPlayer() {
        return players.find(players.acting()) != null;
    }

    private Optional<Screen> screen() {
        return Optional.ofNullable(screens.hudOf(players.acting()).screen());
    }

    private static long inventoryOf(Optional<Screen> screen) {
        return screen.map(Screen::inventory).orElse(Inventory.NO_ID);
    }
}
