package dev.voxelyard.client.ui;

import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.gl.Texture;
import dev.voxelyard.client.window.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What is drawn over the world, anew in each frame. Its unit is a pixel of an ordinary screen, or less where the window
 * is too small. Whatever can be clicked {@link #mark marks} its place, and a click finds it by the last frame's marks.
 */
public final class Canvas implements AutoCloseable {
    private static final double LEAST_WIDTH = 720;
    private static final double LEAST_HEIGHT = 500;
    private static final int LONGEST_TEXT = 400;
    private static final Rect WHOLE = new Rect(0, 0, 1, 1);
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

    private final Window window;
    private final Lettering lettering;
    private final QuadBatch batch = new QuadBatch();
    private final Image white = new Image(1, 1, new byte[] {-1, -1, -1, -1});
    /** In pixels, in the order of drawing. */
    private final Map<Object, Rect> marks = new LinkedHashMap<>();

    private Rect pixels = new Rect(0, 0, 1, 1);
    private double scale = 1;
    private double cursorX = -1;
    private double cursorY = -1;

    public Canvas(Window window, Lettering lettering) {
        this.window = window;
        this.lettering = lettering;
    }

    public void begin() {
        pixels = new Rect(0, 0, window.pixelWidth(), window.pixelHeight());
        marks.clear();
        fit(LEAST_WIDTH, LEAST_HEIGHT);
        batch.begin((int) pixels.width(), (int) pixels.height());
    }

    public void end() {
        batch.end();
    }

    /** Shrinks what is drawn from here on, if the window would not hold this much. */
    public void fit(double width, double height) {
        double across = pixels.width() / Math.max(width, LEAST_WIDTH);
        double down = pixels.height() / Math.max(height, LEAST_HEIGHT);
        scale = Math.min(window.scale(), Math.min(across, down));
    }

    public Rect bounds() {
        return new Rect(0, 0, pixels.width() / scale, pixels.height() / scale);
    }

    public void fill(Rect rect, int color) {
        batch.add(batch.texture(white, () -> white), snapped(rect), WHOLE, color);
    }

    /** A border inside the rectangle. */
    public void outline(Rect rect, double thickness, int color) {
        double line = Math.max(1, Math.round(thickness * scale)) / scale;
        fill(rect.row(0, line), color);
        fill(rect.row(rect.height() - line, line), color);
        fill(rect.column(0, line), color);
        fill(rect.column(rect.width() - line, line), color);
    }

    public void image(Image image, Rect rect) {
        image(image, rect, WHOLE);
    }

    /** Draws only a part of the image, given in shares of its sides. */
    public void image(Image image, Rect rect, Rect part) {
        batch.add(batch.texture(image, () -> image), snapped(rect), part, Colors.WHITE);
    }

    /** One line, in the middle of the rectangle's height, cut short with an ellipsis if it is too wide. */
    public void text(String text, Rect rect, Pen pen) {
        String line = shortened(oneLine(text), rect.width(), pen);
        if (line.isBlank()) {
            return;
        }
        int size = pixelSize(pen);
        Texture texture = batch.texture(new Words(line, size), () -> lettering.draw(line, size));
        double x = scale * rect.x() + pen.align() * (scale * rect.width() - texture.width());
        double y = scale * rect.middleY() - texture.height() / 2.0;
        batch.add(texture, new Rect(Math.rint(x), Math.rint(y), texture.width(), texture.height()), WHOLE, pen.color());
    }

    public double width(String text, Pen pen) {
        return lettering.width(oneLine(text), pixelSize(pen)) / scale;
    }

    /** Breaks text into lines at its spaces. */
    public List<String> wrap(String text, double width, Pen pen) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : oneLine(text).split(" ", -1)) {
            if (!line.isEmpty() && width(line + " " + word, pen) > width) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(line);
        return lines;
    }

    /** Notes where something can be clicked, and says whether the cursor is there. */
    public boolean mark(Object target, Rect rect) {
        marks.put(target, snapped(rect));
        return snapped(rect).contains(cursorX, cursorY);
    }

    /** The uppermost target under the cursor. */
    public @Nullable Object pointed() {
        Object uppermost = null;
        for (Map.Entry<Object, Rect> mark : marks.entrySet()) {
            uppermost = mark.getValue().contains(cursorX, cursorY) ? mark.getKey() : uppermost;
        }
        return uppermost;
    }

    /** Where the last frame drew a target, in pixels. */
    public Optional<Rect> placeOf(Object target) {
        return Optional.ofNullable(marks.get(target));
    }

    public void moveCursor(double pixelX, double pixelY) {
        cursorX = pixelX;
        cursorY = pixelY;
    }

    /** The cursor's tip, as a rectangle of no size. */
    public Rect cursor() {
        return new Rect(cursorX / scale, cursorY / scale, 0, 0);
    }

    @Override
    public void close() {
        batch.close();
    }

    private String shortened(String line, double width, Pen pen) {
        double whole = width(line, pen);
        if (whole <= width + 0.5) {
            return line;
        }
        int[] letters = line.codePoints().toArray();
        int kept = (int) (letters.length * Math.max(0, width) / Math.max(whole, 1));
        while (kept > 0 && width(new String(letters, 0, kept) + "…", pen) > width) {
            kept--;
        }
        return new String(letters, 0, kept) + "…";
    }

    private static String oneLine(String text) {
        return CONTROLS.matcher(text.substring(0, Math.min(text.length(), LONGEST_TEXT)))
                .replaceAll(" ");
    }

    private int pixelSize(Pen pen) {
        return (int) Math.max(1, Math.round(pen.size() * scale));
    }

    private Rect snapped(Rect rect) {
        double x = Math.round(rect.x() * scale);
        double y = Math.round(rect.y() * scale);
        return new Rect(x, y, Math.round(rect.right() * scale) - x, Math.round(rect.bottom() * scale) - y);
    }

    private record Words(String text, int size) {}
}
