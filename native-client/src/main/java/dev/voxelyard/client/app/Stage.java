package dev.voxelyard.client.app;

import dev.voxelyard.client.input.InputEvent;
import dev.voxelyard.client.ui.Canvas;
import org.jspecify.annotations.Nullable;

/** What fills the window. In each frame it gets the events, advances and draws. */
interface Stage extends AutoCloseable {
    /** {@code pointed} is the canvas's target under the cursor. */
    void handle(InputEvent event, @Nullable Object pointed);

    void advance(double seconds);

    /** Draws what lies behind the canvas. */
    void drawScene();

    void draw(Canvas canvas);

    boolean capturesMouse();

    @Override
    void close();

    /** What a stage can ask of the client. It happens after the current frame. */
    interface Host {
        void openWorld(String name);

        /** {@code reason} is shown above the list, unless it is empty. */
        void listWorlds(String reason);

        /** A world can no longer be shown. */
        void fail(ClientFailure failure);

        void quit();
    }
}
