package dev.voxelyard.client.items;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pack's arrangement of slots, in pixels from its top left corner.
 *
 * @param anchor where a permanent one sits in the window, such as {@code bottom-center}
 */
public record ScreenLayout(String name, int width, int height, String anchor, List<Part> elements) {
    /** Which of the members after the size count depends on {@code type}. */
    public record Part(
            String type,
            int x,
            int y,
            int width,
            int height,
            int index,
            @Nullable String color,
            @Nullable String text,
            @Nullable String align,
            @Nullable String image,
            @Nullable String fills) {}
}
