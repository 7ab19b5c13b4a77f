package dev.voxelyard.content.layout;

import dev.voxelyard.content.pack.Place;
import dev.voxelyard.content.pack.Problem;
import dev.voxelyard.content.text.XmlElement;
import dev.voxelyard.engine.screen.Element;
import dev.voxelyard.engine.screen.Layout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Measures and places the elements of one layout file. Text is measured as in VoxelCore's font of 8 by 16 pixels. */
final class LayoutReader {
    private static final int GLYPH_WIDTH = 8;
    private static final int LINE_HEIGHT = 16;
    private static final int BUTTON_PADDING = 10;
    private static final int PANEL_GAP = 2;
    private static final int PANEL_COLOR = 0x000000BF;
    private static final int WHITE = 0xFFFFFFFF;
    private static final Pattern GRAVITY = Pattern.compile("(top|center|bottom)-(left|center|right)");

    private final Place file;
    private final Images images;
    private final List<Problem> problems;
    private final SlotWidgets slots = new SlotWidgets();

    LayoutReader(Place file, Images images, List<Problem> problems) {
        this.file = file;
        this.images = images;
        this.problems = problems;
    }

    Layout read(String name, XmlElement root) {
        Attributes attributes = new Attributes(root, file, problems);
        String anchor =
                GRAVITY.matcher(attributes.text("gravity")).matches() ? attributes.text("gravity") : Layout.CENTERED;
        Optional<Widget> widget = widget(attributes);
        List<Element> elements = new ArrayList<>();
        widget.ifPresent(whole -> whole.at(0, 0).draw(0, 0, elements));
        Element.Area area = widget.map(Widget::area).orElse(new Element.Area(0, 0, 0, 0));
        return new Layout(name, area.width(), area.height(), anchor, elements);
    }

    private Optional<Widget> widget(Attributes element) {
        return switch (element.element().tag()) {
            case "inventory" -> Optional.of(container(element, Layout.BACKGROUND));
            case "container" -> Optional.of(container(element, 0));
            case "panel" -> Optional.of(panel(element));
            case "slot" -> slots.slot(element);
            case "slots-grid" -> slots.grid(element);
            case "label" -> Optional.of(label(element));
            case "button" -> Optional.of(button(element));
            case "image" -> image(element);
            default -> {
                element.warn("<" + element.element().tag() + "> is not shown");
                yield Optional.empty();
            }
        };
    }

    private List<Child> children(Attributes parent) {
        List<Child> children = new ArrayList<>();
        for (XmlElement element : parent.element().children()) {
            Attributes attributes = new Attributes(element, file, problems);
            if (attributes.flag("visible", true)) {
                widget(attributes).ifPresent(widget -> children.add(new Child(attributes, widget)));
            }
        }
        // Slots lie above all else, wherever the file lists them.
        children.sort(Comparator.comparing(Child::isSlots));
        return children;
    }

    /** It grows to hold its slots, and without a size all its children. */
    private Widget container(Attributes element, int defaultColor) {
        List<Child> children = children(element);
        int[] size = element.numbers("size", 0, 0);
        for (Child child : children) {
            if (child.isSlots() || !element.has("size")) {
                Element.Area area = child.widget.area();
                size[0] = Math.max(size[0], area.x() + area.width());
                size[1] = Math.max(size[1], area.y() + area.height());
            }
        }
        List<Widget> placed = children.stream()
                .map(child -> gravitated(child, size[0], size[1]))
                .toList();
        return placed(element, size, box(element.color(defaultColor)), placed);
    }

    /** Its children follow one another, and in a column they take its width. */
    private Widget panel(Attributes element) {
        List<Child> children = children(element);
        int[] padding = element.numbers("padding", 0, 0, 0, 0);
        int gap = element.number("interval", PANEL_GAP);
        int[] size = element.numbers("size", 0, 0);
        boolean inRow = element.text("orientation").equals("horizontal");
        for (Child child : children) {
            size[0] = Math.max(
                    size[0], inRow ? 0 : padding[0] + child.widget.area().width() + padding[2]);
        }
        List<Widget> placed = new ArrayList<>();
        int x = padding[0];
        int y = padding[1];
        for (Child child : children) {
            Element.Area area = child.widget.area();
            int width = inRow || child.attributes.element().tag().equals("image") || child.isSlots()
                    ? area.width()
                    : size[0] - padding[0] - padding[2];
            placed.add(child.widget.at(x, y).sized(width, area.height()));
            size[0] = Math.max(size[0], x + width + padding[2]);
            size[1] = Math.max(size[1], y + area.height() + padding[3]);
            x += inRow ? width + gap : 0;
            y += inRow ? 0 : area.height() + gap;
        }
        return placed(element, size, box(element.color(PANEL_COLOR)), placed);
    }

    private Widget label(Attributes element) {
        String text = text(element.element());
        int color = element.color(WHITE);
        // With gravity, text in another font still keeps to its side.
        String side = element.has("align") ? element.text("align") : element.text("gravity");
        Element.Align align = side.endsWith("center")
                ? Element.Align.CENTER
                : side.endsWith("right") ? Element.Align.RIGHT : Element.Align.LEFT;
        int[] size = element.numbers("size", measure(text, 0));
        return placed(
                element, size, area -> text.isEmpty() ? null : new Element.Label(area, text, color, align), List.of());
    }

    private Widget button(Attributes element) {
        List<XmlElement> inside = element.element().children();
        String text = text(inside.isEmpty() ? element.element() : inside.get(0));
        int[] size = element.numbers("size", measure(text, element.number("padding", BUTTON_PADDING)));
        return placed(element, size, area -> new Element.Button(area, text), List.of());
    }

    private Optional<Widget> image(Attributes element) {
        for (String source : List.of("src", "fallback")) {
            String name = Images.nameOf(element.text(source));
            Optional<Element.Area> own = images.area(name);
            if (own.isPresent()) {
                int[] size = element.numbers(
                        "size", bounded(own.get().width()), bounded(own.get().height()));
                return Optional.of(placed(element, size, area -> new Element.Image(area, name), List.of()));
            }
        }
        if (!element.text("src").isEmpty()) {
            element.warn("No loaded pack has the image '" + element.text("src") + "', so it is not shown");
        }
        return Optional.empty();
    }

    private static Widget placed(
            Attributes element, int[] size, Function<Element.Area, @Nullable Element> look, List<Widget> children) {
        int[] pos = element.numbers("pos", 0, 0);
        Element.Area area = new Element.Area(pos[0], pos[1], bounded(size[0]), bounded(size[1]));
        return new Widget(area, element.number("z-index", 0), look, children);
    }

    /** Gravity takes the place of a position. Margins are left, top, right and bottom. */
    private static Widget gravitated(Child child, int parentWidth, int parentHeight) {
        Matcher gravity = GRAVITY.matcher(child.attributes.text("gravity"));
        if (!gravity.matches()) {
            return child.widget;
        }
        int[] margin = child.attributes.numbers("margin", 0, 0, 0, 0);
        Element.Area area = child.widget.area();
        return child.widget.at(
                along(gravity.group(2), parentWidth - area.width(), margin[0], margin[2]),
                along(gravity.group(1), parentHeight - area.height(), margin[1], margin[3]));
    }

    private static int along(String side, int room, int marginBefore, int marginAfter) {
        return switch (side) {
            case "left", "top" -> marginBefore;
            case "center" -> room / 2;
            default -> room - marginAfter;
        };
    }

    private static Function<Element.Area, @Nullable Element> box(int color) {
        return area -> (color & 0xFF) == 0 ? null : new Element.Box(area, color);
    }

    /** An {@code @} marks a text to translate, and the rest is its English. */
    private static String text(XmlElement element) {
        return element.text().startsWith("@") ? element.text().substring(1) : element.text();
    }

    private static int[] measure(String text, int padding) {
        int longest = text.lines().mapToInt(String::length).max().orElse(0);
        int lines = (int) Math.max(1, text.lines().count());
        return new int[] {longest * GLYPH_WIDTH + 2 * padding, lines * LINE_HEIGHT + 2 * padding};
    }

    private static int bounded(int length) {
        return Math.max(0, Math.min(Attributes.MAX_PIXELS, length));
    }

    private record Child(Attributes attributes, Widget widget) {
        boolean isSlots() {
            return attributes.element().tag().startsWith("slot");
        }
    }
}
