package dev.voxelyard.engine.screen;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/**
 * A screen's look.
 *
 * @param anchor where it sits in the window, such as {@code bottom-center}
 * @param elements in the order of drawing
 */
public record Layout(String name, int width, int height, String anchor, List<Element> elements) {
    public static final String CENTERED = "center-center";
    public static final int BACKGROUND = 0x1F1F1FE0;

    private static final int COLUMNS = 10;

    public Layout {
        elements = List.copyOf(elements);
    }

    /** A plain grid of slots. */
    public static Layout grid(String name, int slots) {
        return new Layout(name, 0, 0, CENTERED, List.of()).withGrid(0, slots);
    }

    /** With a plain grid below it, of the slots from {@code first} to before {@code end} that it does not show. */
    public Layout withGrid(int first, int end) {
        BitSet missing = new BitSet();
        missing.set(first, Math.max(first, end));
        missing.andNot(slots(slot -> true));
        int count = missing.cardinality();
        if (count == 0) {
            return this;
        }
        int step = Element.Slot.SIDE + Element.Slot.GAP;
        int gridWidth = Math.max(width, Element.Slot.GAP + Math.min(count, COLUMNS) * step);
        int gridHeight = Element.Slot.GAP + (count + COLUMNS - 1) / COLUMNS * step;
        List<Element> all = new ArrayList<>(elements);
        all.add(new Element.Box(new Element.Area(0, height, gridWidth, gridHeight), BACKGROUND));
        int[] indexes = missing.stream().toArray();
        for (int i = 0; i < count; i++) {
            int x = Element.Slot.GAP + i % COLUMNS * step;
            int y = height + Element.Slot.GAP + i / COLUMNS * step;
            all.add(new Element.Slot(
                    new Element.Area(x, y, Element.Slot.SIDE, Element.Slot.SIDE), indexes[i], true, true));
        }
        return new Layout(name, gridWidth, height + gridHeight, anchor, all);
    }

    /** The size of an inventory that has every slot shown. */
    public int slotCount() {
        return slots(slot -> true).length();
    }

    /** The indexes of the shown slots that pass a test. */
    public BitSet slots(Predicate<Element.Slot> test) {
        BitSet indexes = new BitSet();
        for (Element element : elements) {
            if (element instanceof Element.Slot slot && test.test(slot)) {
                indexes.set(slot.index());
            }
        }
        return indexes;
    }
}
