package dev.voxelyard.client.panels;

import dev.voxelyard.client.input.InputEvent;
import dev.voxelyard.client.ui.Canvas;
import org.jspecify.annotations.Nullable;

/** A dialog over the world. While one is open, it has the keys and a free cursor. Its owner closes it on Escape. */
public interface Panel {
    /** {@code pointed} is the canvas's target under the cursor. */
    void handle(InputEvent event, @Nullable Object pointed);

    void draw(Canvas canvas);
}
