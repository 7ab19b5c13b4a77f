package dev.voxelyard.protocol.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A layout, with its elements in the order of drawing. Sizes are in pixels. */
public record LayoutInfo(String name, int width, int height, String anchor, List<Part> elements) {
    /** A {@code box}, {@code slot}, {@code label}, {@code image}, {@code gauge} or {@code button}, with the members of its type. */
    public record Part(
            String type,
            int x,
            int y,
            int width,
            int height,
            @Nullable String color,
            @Nullable String text,
            @Nullable String align,
            @Nullable String image,
            @Nullable String fills,
            @Nullable Integer index,
            @Nullable Boolean taking,
            @Nullable Boolean placing,
            @Nullable String filter) {}
}
