package dev.voxelyard.scripting.openminer.running;

import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.screen.CraftingGrid;
import dev.voxelyard.engine.screen.Layout;
import dev.voxelyard.engine.screen.Screens;
import dev.voxelyard.engine.screen.Workings;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.openminer.Attributes;
import dev.voxelyard.scripting.openminer.Recipe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a {@code LuaGUI} as a screen of a block's inventory. */
final class ModScreens {
    private final ModRuntime mods;
    private final World world;
    private final BlockData data;

    private ModScreens(ModRuntime mods, BlockData data) {
        this.mods = mods;
        this.world = mods.world();
        this.data = data;
    }

    static void install(ModRuntime mods, BlockData data) {
        mods.offer("show", 5000, new ModScreens(mods, data)::show);
    }

    private void show(LuaCall call) {
        long player = (long) call.number(1);
        if (Players.of(world).find(player) == null) {
            return;
        }
        GuiDraft draft = new GuiDraft(call.integer(2), call.integer(3));
        LuaTable widgets = call.table(4);
        for (int index = 1; index <= widgets.length(); index++) {
            if (widgets.get(index) instanceof LuaTable entry) {
                Attributes kindAndWidget = new Attributes(entry);
                draft.add(kindAndWidget.text("kind"), kindAndWidget.table("widget"));
            }
        }
        call.state().spend(50L * draft.size());
        mods.guards().changeCost().beforeWrite();
        Pos block = draft.block();
        Inventory inventory = block == null ? null : world.inventory(block);
        if (block == null || inventory == null) {
            Screens.of(world).openOverlay(player, draft.layout("openminer:screen", null), true);
            return;
        }
        int width = Math.max(1, data.width(block));
        CraftingGrid grid = draft.crafts() && inventory.size() < Inventory.MAX_SLOTS
                ? new CraftingGrid(inventory.size(), slots -> product(slots, width))
                : null;
        Layout layout = draft.layout(world.blocks().of(world.get(block)).name(), grid);
        Screens.of(world).openBlock(player, block, layout, true, new Machinery(data, draft.bars(), grid));
    }

    private ItemStack product(List<ItemStack> slots, int width) {
        return mods.registry()
                .recipeFor(
                        slots,
                        width,
                        recipe -> recipe instanceof Recipe.Crafting
                                && ModInventories.isUsable(recipe, Inventories.of(world)))
                .map(Recipe::result)
                .orElse(ItemStack.EMPTY);
    }

    private record Machinery(
            BlockData data,
            List<ProgressBar> bars,
            @Nullable CraftingGrid grid) implements Workings {
        @Override
        public List<Double> gauges() {
            return bars.stream().map(bar -> bar.share(data)).toList();
        }
    }
}
