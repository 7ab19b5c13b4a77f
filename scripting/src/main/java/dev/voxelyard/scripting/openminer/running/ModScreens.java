package dev.voxelyard.scripting.openminer.running;

import dev.voxelyard.content.pack.TextureName;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.inventory.Inventories;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.item.ItemStack;
import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.screen.Element;
import dev.voxelyard.engine.screen.Layout;
import dev.voxelyard.engine.screen.Screen;
import dev.voxelyard.engine.screen.Screens;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.openminer.Attributes;
import dev.voxelyard.scripting.openminer.Axes;
import dev.voxelyard.scripting.openminer.Recipe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows a {@code LuaGUI} as a screen of a block's inventory, and crafts what is in a grid when its screen closes. */
final class ModScreens {
    /** A mod's slot is 16 of its pixels inside a border of 1. */
    private static final int SCALE = Element.Slot.SIDE / 16;

    private static final int PITCH = 18;
    private static final int MAX_PIXELS = 2000;
    private static final int MAX_ELEMENTS = 1024;

    private final ModRuntime mods;
    private final World world;
    private final BlockData data;
    /** By player, the open screens that have a crafting grid. */
    private final Map<Long, Screen> crafting = new HashMap<>();

    ModScreens(ModRuntime mods, BlockData data) {
        this.mods = mods;
        this.world = mods.world();
        this.data = data;
        mods.offer("show", 5000, this::show);
    }

    /** Crafts for the players who have closed a grid. */
    void tick() {
        for (long player : List.copyOf(crafting.keySet())) {
            Screen screen = Objects.requireNonNull(crafting.get(player));
            if (!screen.equals(Screens.of(world).hudOf(player).screen())) {
                crafting.remove(player);
                mods.guards().handlers().call("crafting", mods.entry("craft"), player, screen.inventory());
            }
        }
    }

    /** Crafts as often as the grid holds a pattern and the player has room for all that it makes. */
    void craft(LuaCall call) {
        Player player = Players.of(world).find((long) call.number(1));
        Inventories inventories = Inventories.of(world);
        long grid = (long) call.number(2);
        Pos pos = inventories.placeOf(grid);
        while (player != null && pos != null) {
            List<ItemStack> slots = inventories.get(grid).slots();
            ItemStack result = mods.registry()
                    .recipeFor(
                            slots,
                            data.width(pos),
                            recipe -> recipe instanceof Recipe.Crafting && ModInventories.isUsable(recipe, inventories))
                    .map(Recipe::result)
                    .orElse(ItemStack.EMPTY);
            Inventory.Added added = inventories
                    .get(player.inventory())
                    .add(result, inventories.types().stackSize(result.item()), slot -> true);
            if (result.isEmpty() || added.left() > 0) {
                return;
            }
            inventories.put(new Inventory(
                    grid,
                    slots.stream()
                            .map(stack -> stack.withCount(Math.max(0, stack.count() - 1)))
                            .toList()));
            inventories.put(added.inventory());
        }
    }

    private void show(LuaCall call) {
        long player = (long) call.number(1);
        if (Players.of(world).find(player) == null) {
            return;
        }
        Draft draft = new Draft(pixels(call.integer(2)), pixels(call.integer(3)));
        LuaTable widgets = call.table(4);
        for (int index = 1; index <= widgets.length(); index++) {
            if (widgets.get(index) instanceof LuaTable entry) {
                Attributes kindAndWidget = new Attributes(entry);
                draft.add(kindAndWidget.text("kind"), kindAndWidget.table("widget"));
            }
        }
        call.state().spend(50L * draft.slots.size());
        mods.guards().changeCost().beforeWrite();
        Screens screens = Screens.of(world);
        Pos block = draft.block;
        if (block == null || world.get(block) == Cell.NONE || world.inventory(block) == null) {
            screens.openOverlay(player, draft.layout("openminer:screen"), true);
            return;
        }
        screens.openBlock(
                player, block, draft.layout(world.blocks().of(world.get(block)).name()), true);
        Screen screen = screens.hudOf(player).screen();
        if (draft.crafts && screen != null) {
            crafting.put(player, screen);
        }
    }

    private static int pixels(int written) {
        return Math.max(0, Math.min(MAX_PIXELS, written));
    }

    private static int coordinate(Attributes table, String key) {
        return table.whole(key, 0, 0, MAX_PIXELS);
    }

    /** The player's own slots are shown beside every screen, so a layout ends where a mod puts those. */
    private static final class Draft {
        private final int width;
        private final List<Attributes> images = new ArrayList<>();
        private final List<Element> slots = new ArrayList<>();
        private int height;
        private int lowestSlot;
        private @Nullable Pos block;
        private boolean crafts;

        Draft(int width, int height) {
            this.width = width;
            this.height = height;
        }

        void add(String kind, Attributes widget) {
            if (images.size() + slots.size() > MAX_ELEMENTS) {
                throw new LuaError("a screen has at most " + MAX_ELEMENTS + " slots and images");
            }
            if (kind.equals("image")) {
                images.add(widget);
                return;
            }
            Attributes inventory = widget.table("inventory");
            String source = inventory.text("source");
            if (source.equals("player")) {
                height = Math.min(height, coordinate(widget.table("pos"), "y"));
            } else if (source.equals("block")) {
                Attributes at = inventory.table("block");
                int far = Integer.MAX_VALUE;
                block = Axes.cell(
                        at.whole("x", 0, -far, far), at.whole("y", 0, -far, far), at.whole("z", 0, -far, far));
                addSlots(kind.equals("crafting"), widget, inventory);
            }
        }

        private void addSlots(boolean grid, Attributes widget, Attributes inventory) {
            int side = inventory.whole("size", 3, 1, 32);
            int columns = grid ? side : widget.table("size").whole("x", 1, 1, 32);
            int rows = grid ? side : widget.table("size").whole("y", 1, 1, 32);
            int first = inventory.whole("offset", 0, 0, Inventory.MAX_SLOTS);
            int count = Math.min(columns * rows, inventory.whole("count", columns * rows, 0, Inventory.MAX_SLOTS));
            int left = coordinate(widget.table("pos"), "x") + 1;
            int top = coordinate(widget.table("pos"), "y") + 1;
            for (int index = 0; index < count; index++) {
                slots.add(new Element.Slot(
                        area(left + index % columns * PITCH, top + index / columns * PITCH, 16, 16),
                        first + index,
                        true,
                        !widget.flag("is_read_only", false)));
            }
            lowestSlot = Math.max(lowestSlot, top + rows * PITCH);
            if (grid) {
                crafts = true;
                slots.add(new Element.Label(
                        area(left + columns * PITCH, top, 80, 12), "Close to craft", 0x303030FF, Element.Align.CENTER));
            }
        }

        Layout layout(String name) {
            int shown = Math.max(height, lowestSlot);
            List<Element> elements =
                    new ArrayList<>(List.of(new Element.Box(area(0, 0, width, shown), Layout.BACKGROUND)));
            for (Attributes image : images) {
                int x = coordinate(image.table("pos"), "x");
                int y = coordinate(image.table("pos"), "y");
                Attributes clip = image.table("clip");
                int across = coordinate(clip, "width");
                int down = Math.min(coordinate(clip, "height"), shown - y);
                if (down > 0) {
                    elements.add(new Element.Image(
                            area(x, y, across, down),
                            "blocks/"
                                    + TextureName.of(image.text("texture"))
                                            .cropped(
                                                    List.of(coordinate(clip, "x"), coordinate(clip, "y"), across, down))
                                            .name()));
                }
            }
            elements.addAll(slots);
            return new Layout(name, SCALE * width, SCALE * shown, Layout.CENTERED, elements);
        }

        private static Element.Area area(int x, int y, int width, int height) {
            return new Element.Area(SCALE * x, SCALE * y, SCALE * width, SCALE * height);
        }
    }
}
