package dev.voxelyard.content.layout;

import dev.voxelyard.engine.screen.Element;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An element that has been measured, with its children in their places.
 *
 * @param area relative to its parent
 * @param look what it draws itself, given its final area
 */
record Widget(Element.Area area, int zIndex, Function<Element.Area, @Nullable Element> look, List<Widget> children) {
    Widget at(int x, int y) {
        return new Widget(new Element.Area(x, y, area.width(), area.height()), zIndex, look, children);
    }

    Widget sized(int width, int height) {
        return new Widget(new Element.Area(area.x(), area.y(), width, height), zIndex, look, children);
    }

    /** Adds itself and then its children to a list, given where its parent lies. */
    void draw(int parentX, int parentY, List<Element> elements) {
        Element.Area placed = area.moved(parentX, parentY);
        Element element = look.apply(placed);
        if (element != null) {
            elements.add(element);
        }
        children.stream()
                .sorted(Comparator.comparingInt(Widget::zIndex))
                .forEach(child -> child.draw(placed.x(), placed.y(), elements));
    }
}
