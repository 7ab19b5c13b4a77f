package dev.voxelyard.content.terasology;

import dev.voxelyard.engine.space.Direction;
import java.util.List;
import java.util.Locale;

/** The parts of a shape. The six sides are in the order of {@link Direction}, so the front faces -Z. */
enum Part {
    LEFT,
    RIGHT,
    BOTTOM,
    TOP,
    FRONT,
    BACK,
    CENTER;

    static final List<Part> ALL = List.of(values());
    static final List<Part> SIX = ALL.subList(0, 6);

    /** The words that stand for parts, the weakest first. */
    static final List<String> GROUPS =
            List.of("all", "sides", "topBottom", "left", "right", "bottom", "top", "front", "back", "center");

    static List<Part> in(String group) {
        return switch (group) {
            case "all" -> ALL;
            case "sides" -> List.of(LEFT, RIGHT, FRONT, BACK);
            case "topBottom" -> List.of(BOTTOM, TOP);
            default -> List.of(valueOf(group.toUpperCase(Locale.ROOT)));
        };
    }

    static Part facing(Direction direction) {
        return SIX.get(direction.index);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
