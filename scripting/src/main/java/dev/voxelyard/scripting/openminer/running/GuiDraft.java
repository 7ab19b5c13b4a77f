package dev.voxelyard.scripting.openminer.running;

import dev.voxelyard.content.pack.TextureName;
import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.screen.CraftingGrid;
import dev.voxelyard.engine.screen.Element;
import dev.voxelyard.engine.screen.Layout;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.openminer.Attributes;
import dev.voxelyard.scripting.openminer.Axes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a layout of a {@code LuaGUI}'s widgets. The player's own slots are shown beside every screen, so it ends where a mod puts those. */
final class GuiDraft {
    /** A mod's slot is 16 of its pixels inside a border of 1. */
    private static final int SCALE = Element.Slot.SIDE / 16;

    private static final int PITCH = 18;
    private static final int MAX_PIXELS = 2000;
    private static final int MAX_ELEMENTS = 1024;
    private static final int MAX_BARS = 16;

    private final int width;
    private final List<Attributes> images = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();
    private final List<ProgressBar> bars = new ArrayList<>();
    private int height;
    private int lowestSlot;
    private int rightmostSlot;
    private @Nullable Pos block;
    private Element.@Nullable Area product;

    GuiDraft(int width, int height) {
        this.width = Math.max(0, Math.min(MAX_PIXELS, width));
        this.height = Math.max(0, Math.min(MAX_PIXELS, height));
    }

    int size() {
        return images.size() + elements.size();
    }

    /** The block whose slots it shows. */
    @Nullable
    Pos block() {
        return block;
    }

    boolean crafts() {
        return product != null;
    }

    /** In the order of the layout's gauges. */
    List<ProgressBar> bars() {
        return List.copyOf(bars);
    }

    void add(String kind, Attributes widget) {
        if (size() > MAX_ELEMENTS) {
            throw new LuaError("a screen has at most " + MAX_ELEMENTS + " slots and images");
        }
        switch (kind) {
            case "image" -> images.add(widget);
            case "progress_bar" -> addBar(widget);
            default -> addInventory(kind.equals("crafting"), widget);
        }
    }

    Layout layout(String name, @Nullable CraftingGrid grid) {
        int across = Math.max(width, rightmostSlot);
        int shown = Math.max(height, lowestSlot);
        List<Element> all = new ArrayList<>(List.of(new Element.Box(area(0, 0, across, shown), Layout.BACKGROUND)));
        for (Attributes image : images) {
            int down = Math.min(coordinate(image, "clip", "height"), shown - coordinate(image, "pos", "y"));
            if (down > 0) {
                all.add(new Element.Image(areaOf(image, down), textureOf(image, down)));
            }
        }
        all.addAll(elements);
        if (grid != null && product != null) {
            all.add(new Element.Slot(product, grid.productSlot(), true, false));
        }
        return new Layout(name, SCALE * across, SCALE * shown, Layout.CENTERED, all);
    }

    private void addBar(Attributes widget) {
        if (bars.size() == MAX_BARS) {
            throw new LuaError("a screen has at most " + MAX_BARS + " progress bars");
        }
        boolean burning = widget.text("type", "").equals("burn_process");
        int down = coordinate(widget, "clip", "height");
        elements.add(new Element.Gauge(areaOf(widget, down), textureOf(widget, down), burning));
        bars.add(new ProgressBar(
                cell(widget.table("block")),
                widget.text("meta"),
                widget.text("max_meta", ""),
                widget.whole("max_value", 0, 0, Integer.MAX_VALUE),
                burning ? down : coordinate(widget, "clip", "width"),
                burning));
    }

    private void addInventory(boolean grid, Attributes widget) {
        Attributes inventory = widget.table("inventory");
        String source = inventory.text("source");
        if (source.equals("player")) {
            height = Math.min(height, coordinate(widget, "pos", "y"));
        } else if (source.equals("block")) {
            block = cell(inventory.table("block"));
            addSlots(grid, widget, inventory);
        }
    }

    private void addSlots(boolean grid, Attributes widget, Attributes inventory) {
        int side = inventory.whole("size", 3, 1, 32);
        int columns = grid ? side : widget.table("size").whole("x", 1, 1, 32);
        int rows = grid ? side : widget.table("size").whole("y", 1, 1, 32);
        int first = inventory.whole("offset", 0, 0, Inventory.MAX_SLOTS);
        int count = Math.min(columns * rows, inventory.whole("count", columns * rows, 0, Inventory.MAX_SLOTS));
        int left = coordinate(widget, "pos", "x");
        int top = coordinate(widget, "pos", "y");
        String filter = widget.text("filter", "").replaceFirst("^group:", "");
        for (int index = 0; index < count; index++) {
            elements.add(new Element.Slot(
                    slotAt(left + index % columns * PITCH, top + index / columns * PITCH),
                    first + index,
                    true,
                    !widget.flag("is_read_only", false),
                    filter.isEmpty() ? null : filter));
        }
        if (grid) {
            product = widget.has("result_pos")
                    ? slotAt(coordinate(widget, "result_pos", "x"), coordinate(widget, "result_pos", "y"))
                    : slotAt(left + (columns + 1) * PITCH, top + rows / 2 * PITCH);
        }
    }

    /** The layout grows to hold it. */
    private Element.Area slotAt(int left, int top) {
        rightmostSlot = Math.max(rightmostSlot, left + PITCH);
        lowestSlot = Math.max(lowestSlot, top + 1 + PITCH);
        return area(left + 1, top + 1, 16, 16);
    }

    private static Pos cell(Attributes at) {
        int far = Integer.MAX_VALUE;
        return Axes.cell(at.whole("x", 0, -far, far), at.whole("y", 0, -far, far), at.whole("z", 0, -far, far));
    }

    private static Element.Area areaOf(Attributes picture, int down) {
        return area(
                coordinate(picture, "pos", "x"),
                coordinate(picture, "pos", "y"),
                coordinate(picture, "clip", "width"),
                down);
    }

    private static String textureOf(Attributes picture, int down) {
        List<Integer> crop = List.of(
                coordinate(picture, "clip", "x"),
                coordinate(picture, "clip", "y"),
                coordinate(picture, "clip", "width"),
                down);
        return "blocks/" + TextureName.of(picture.text("texture")).cropped(crop).name();
    }

    private static int coordinate(Attributes widget, String table, String key) {
        return widget.table(table).whole(key, 0, 0, MAX_PIXELS);
    }

    private static Element.Area area(int x, int y, int width, int height) {
        return new Element.Area(SCALE * x, SCALE * y, SCALE * width, SCALE * height);
    }
}
