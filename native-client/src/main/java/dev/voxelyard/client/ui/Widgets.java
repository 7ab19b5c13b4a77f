package dev.voxelyard.client.ui;

import java.util.List;

/** The parts that several panels share. */
public final class Widgets {
    /** The target that a panel's own ground is marked with. A click that finds none at all went beside the panel. */
    private static final Class<Widgets> GROUND = Widgets.class;

    public static final double PADDING = 16;
    public static final double TITLE_HEIGHT = 40;

    private static final double LINE = 22;

    private Widgets() {}

    /** Dims the window, draws a titled panel in its middle, and gives the room of that size below the title. */
    public static Rect panel(Canvas canvas, String title, double width, double height) {
        canvas.fit(width + 3 * PADDING, height + TITLE_HEIGHT + 3 * PADDING);
        canvas.fill(canvas.bounds(), Colors.VEIL);
        Rect panel = canvas.bounds().centred(width + 2 * PADDING, height + TITLE_HEIGHT + 2 * PADDING);
        canvas.fill(panel, Colors.SURFACE);
        canvas.outline(panel, 1, Colors.LINE);
        canvas.mark(GROUND, panel);
        Rect inside = panel.inset(PADDING);
        canvas.text(title, inside.row(0, 28), Pen.TITLE);
        return inside.row(TITLE_HEIGHT, height);
    }

    /** Its label is its target. */
    public static void button(Canvas canvas, String label, Rect rect) {
        boolean pointed = canvas.mark(label, rect);
        canvas.fill(rect, pointed ? Colors.LINE : Colors.RAISED);
        canvas.outline(rect, 1, pointed ? Colors.ACCENT : Colors.EDGE);
        canvas.text(label, rect, Pen.BODY.centred());
    }

    /** {@code share} runs from 0 to 1. */
    public static void bar(Canvas canvas, Rect rect, double share) {
        canvas.fill(rect, Colors.LINE);
        canvas.fill(rect.column(0, rect.width() * Math.max(0, Math.min(1, share))), Colors.ACCENT);
    }

    /** Text on a dark plate, in the middle of the window's width. It gives the plate's height. */
    public static double banner(Canvas canvas, String text, double top, Pen pen) {
        List<String> lines = canvas.wrap(text, canvas.bounds().width() - 6 * PADDING, pen);
        double width = Math.min(widest(canvas, lines, pen), canvas.bounds().width() - 6 * PADDING) + 24;
        Rect plate = new Rect(canvas.bounds().middleX() - width / 2, top, width, lines.size() * LINE + 10);
        lines(canvas, lines, plate, Colors.PLATE, pen.centred());
        return plate.height();
    }

    /** A line beside the cursor, kept within the window. */
    public static void tooltip(Canvas canvas, String text) {
        double width = Math.min(420, canvas.width(text, Pen.BODY)) + 24;
        double height = LINE + 10;
        double x = Math.min(canvas.cursor().x() + 14, canvas.bounds().right() - width);
        double y = Math.min(canvas.cursor().y() + 18, canvas.bounds().bottom() - height);
        Rect plate = new Rect(x, y, width, height);
        lines(canvas, List.of(text), plate, Colors.GROUND, Pen.BODY);
        canvas.outline(plate, 1, Colors.EDGE);
    }

    /** Lines on a plate in the window's top left corner. */
    public static void corner(Canvas canvas, List<String> lines, Pen pen) {
        Rect plate = new Rect(8, 8, widest(canvas, lines, pen) + 24, lines.size() * LINE + 10);
        lines(canvas, lines, plate, Colors.PLATE, pen);
    }

    private static void lines(Canvas canvas, List<String> lines, Rect plate, int color, Pen pen) {
        canvas.fill(plate, color);
        Rect column = plate.column(12, plate.width() - 24);
        for (int index = 0; index < lines.size(); index++) {
            canvas.text(lines.get(index), column.row(5 + index * LINE, LINE), pen);
        }
    }

    private static double widest(Canvas canvas, List<String> lines, Pen pen) {
        return lines.stream().mapToDouble(line -> canvas.width(line, pen)).max().orElse(0);
    }
}
