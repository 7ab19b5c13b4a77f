package dev.voxelyard.client.panels;

import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.items.Belongings;
import dev.voxelyard.client.items.Catalog;
import dev.voxelyard.client.ui.Canvas;
import dev.voxelyard.client.ui.Colors;
import dev.voxelyard.client.ui.Pen;
import dev.voxelyard.client.ui.Rect;
import dev.voxelyard.protocol.api.LayoutInfo;
import dev.voxelyard.protocol.api.SlotInfo;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Draws slots, and the layouts that hold them. */
public record SlotPainter(Catalog catalog, Belongings belongings) {
    static final double SIZE = 48;
    static final double PITCH = 52;

    /** The length of so many slots in a line. */
    static double span(int slots) {
        return slots * PITCH - (PITCH - SIZE);
    }

    /** The place of a slot in rows that start at an area's top left corner. */
    static Rect inGrid(Rect area, int index, int columns) {
        int row = index / columns;
        return new Rect(area.x() + (index % columns) * PITCH, area.y() + row * PITCH, SIZE, SIZE);
    }

    void frame(Canvas canvas, Rect rect, boolean pointed, boolean chosen) {
        canvas.fill(rect, pointed ? Colors.LINE : Colors.PLATE);
        canvas.outline(rect, chosen ? 2 : 1, chosen ? Colors.ACCENT : pointed ? Colors.EDGE : Colors.LINE);
    }

    /** An item without an icon shows its first letters. A count of 1 is left out. */
    void stack(Canvas canvas, Rect rect, SlotInfo stack) {
        if (stack.count() == 0) {
            return;
        }
        Rect inside = rect.inset(4);
        catalog.iconOf(stack.item())
                .ifPresentOrElse(
                        icon -> canvas.image(icon, inside),
                        () -> canvas.text(initials(stack.item()), inside, Pen.BODY.centred()));
        if (stack.count() > 1) {
            String count = String.valueOf(stack.count());
            Pen pen = Pen.SMALL.colored(Colors.TEXT).centred();
            double width = canvas.width(count, pen) + 5;
            Rect plate = new Rect(rect.right() - width - 2, rect.bottom() - 17, width, 15);
            canvas.fill(plate, Colors.PLATE);
            canvas.text(count, plate, pen);
        }
    }

    /** Draws a layout from an area's top left corner. {@code slots} is given each slot's index and place. */
    void layout(Canvas canvas, LayoutInfo layout, Rect area, List<Double> gauges, BiConsumer<Integer, Rect> slots) {
        Iterator<Double> fullness = gauges.iterator();
        for (LayoutInfo.Part part : layout.elements()) {
            Rect rect = new Rect(area.x() + part.x(), area.y() + part.y(), part.width(), part.height());
            String text = Objects.toString(part.text(), "");
            switch (part.type()) {
                case "box" -> canvas.fill(rect, Colors.parse(part.color()));
                case "slot" -> slots.accept(Objects.requireNonNull(part.index()), rect);
                case "label" -> label(canvas, text, rect, part);
                case "image" -> imageOf(part).ifPresent(image -> canvas.image(image, rect));
                case "gauge" -> gauge(canvas, part, rect, fullness.hasNext() ? fullness.next() : 0);
                case "button" -> {
                    canvas.fill(rect, Colors.RAISED);
                    canvas.text(text, rect, Pen.BODY.colored(Colors.MUTED).centred());
                }
                default -> {}
            }
        }
    }

    /** A pack measured its label in another font, so the text may run past its sides. */
    private static void label(Canvas canvas, String text, Rect rect, LayoutInfo.Part part) {
        double align = "center".equals(part.align()) ? 0.5 : "right".equals(part.align()) ? 1 : 0;
        Pen pen = new Pen(14, Colors.parse(part.color()), align);
        double lacking = Math.max(0, canvas.width(text, pen) - rect.width());
        canvas.text(text, rect.column(-align * lacking, rect.width() + lacking), pen);
    }

    private void gauge(Canvas canvas, LayoutInfo.Part part, Rect rect, double share) {
        Rect shown = "up".equals(part.fills()) ? new Rect(0, 1 - share, 1, share) : new Rect(0, 0, share, 1);
        imageOf(part).ifPresent(image -> canvas.image(image, rect, shown));
    }

    private Optional<Image> imageOf(LayoutInfo.Part part) {
        return Optional.ofNullable(part.image()).flatMap(catalog::image);
    }

    private String initials(String item) {
        int[] letters = catalog.captionOf(item).codePoints().limit(2).toArray();
        return new String(letters, 0, letters.length);
    }
}
