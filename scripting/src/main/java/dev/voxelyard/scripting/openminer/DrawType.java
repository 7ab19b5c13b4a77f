package dev.voxelyard.scripting.openminer;

import java.util.Arrays;
import java.util.Locale;

/** The values of {@code draw_type}. */
enum DrawType {
    SOLID,
    XSHAPE,
    LEAVES,
    LIQUID,
    GLASS,
    CACTUS,
    BOUNDINGBOX;

    static DrawType of(Attributes block) {
        String written = block.text("draw_type", "solid");
        return Arrays.stream(values())
                .filter(type -> type.name().equalsIgnoreCase(written))
                .findFirst()
                .orElseThrow(() -> new BadDefinition("'draw_type' is '" + written + "', but must be one of "
                        + Arrays.toString(values()).toLowerCase(Locale.ROOT)));
    }

    /** Whether bodies pass through it, and other blocks may be built in its place. */
    boolean yields() {
        return this == XSHAPE || this == LIQUID;
    }

    boolean isCube() {
        return this != XSHAPE && this != CACTUS && this != BOUNDINGBOX;
    }
}
