package dev.voxelyard.content.layout;

import dev.voxelyard.engine.item.Inventory;
import dev.voxelyard.engine.screen.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the {@code slot} and {@code slots-grid} elements of one layout. */
final class SlotWidgets {
    private int left = Inventory.MAX_SLOTS;

    Optional<Widget> slot(Attributes slot) {
        int[] pos = slot.numbers("pos", 0, 0);
        int[] size = slot.numbers("size", Element.Slot.SIDE, Element.Slot.SIDE);
        int index = slot.number("index", 0);
        return fits(slot, index, 1)
                ? Optional.of(widget(slot, index, new Element.Area(pos[0], pos[1], size[0], size[1])))
                : Optional.empty();
    }

    /** The grid's area reaches to its padding. Its rows fill from the bottom up, as in VoxelCore. */
    Optional<Widget> grid(Attributes grid) {
        int rows = grid.number("rows", 0);
        int columns = grid.number("cols", 0);
        int count = grid.number("count", 0);
        if (rows <= 0 && columns > 0) {
            rows = (count + columns - 1) / columns;
        } else if (columns <= 0 && rows > 0) {
            columns = (count + rows - 1) / rows;
        }
        if (rows <= 0 || columns <= 0 || count < 0) {
            grid.warn("<slots-grid> needs two of 'rows', 'cols' and 'count', and is left out");
            return Optional.empty();
        }
        count = count == 0 ? rows * columns : Math.min(count, rows * columns);
        int first = grid.number("start-index", 0);
        if (!fits(grid, first, count)) {
            return Optional.empty();
        }
        int interval = unlessNegative(grid.number("interval", -1), Element.Slot.GAP);
        int padding = unlessNegative(grid.number("padding", -1), interval);
        int step = Element.Slot.SIDE + interval;
        List<Widget> slots = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int x = padding + i % columns * step;
            int y = padding + (rows - 1 - i / columns) * step;
            slots.add(widget(grid, first + i, new Element.Area(x, y, Element.Slot.SIDE, Element.Slot.SIDE)));
        }
        int[] pos = grid.numbers("pos", 0, 0);
        int rim = 2 * padding - interval;
        Element.Area area = new Element.Area(pos[0], pos[1], Math.min(count, columns) * step + rim, rows * step + rim);
        return Optional.of(new Widget(area, 0, placed -> null, slots));
    }

    private boolean fits(Attributes element, int first, int count) {
        if (first < 0 || first + count > Inventory.MAX_SLOTS || count > left) {
            element.warn("A layout has at most " + Inventory.MAX_SLOTS + " slots, counted from 0, so <"
                    + element.element().tag() + "> is left out");
            return false;
        }
        left -= count;
        return true;
    }

    private static Widget widget(Attributes element, int index, Element.Area area) {
        boolean taking = element.flag("taking", true);
        boolean placing = element.flag("placing", true);
        return new Widget(area, 0, placed -> new Element.Slot(placed, index, taking, placing), List.of());
    }

    private static int unlessNegative(int value, int fallback) {
        return value < 0 ? fallback : value;
    }
}
