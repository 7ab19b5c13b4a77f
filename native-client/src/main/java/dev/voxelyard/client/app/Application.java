package dev.voxelyard.client.app;

import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.input.Input;
import dev.voxelyard.client.input.InputEvent;
import dev.voxelyard.client.ui.Canvas;
import dev.voxelyard.client.ui.Lettering;
import dev.voxelyard.client.window.Window;
import dev.voxelyard.client.work.Inbox;
import dev.voxelyard.protocol.api.WorldInfo;
import dev.voxelyard.protocol.client.VoxelyardException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The window and its loop. All of it runs on the thread that opened it. */
public final class Application implements Stage.Host, AutoCloseable {
    /** A window that is hidden, or has no vsync, would otherwise keep a core busy for nothing. */
    private static final long SHORTEST_FRAME_NANOS = 2_000_000;

    private static final long PROGRESS_FRAME_NANOS = 30_000_000;

    private final Launch launch;
    private final Window window;
    private final Input input;
    private final Lettering lettering;
    private final Canvas canvas;
    private final Inbox inbox = new Inbox();
    private Stage stage;
    private @Nullable Supplier<Stage> nextStage;
    private long lastFrameAt = System.nanoTime();
    private boolean quitting;

    private Application(Launch launch, Window window, Consumer<String> warnings) {
        this.launch = launch;
        this.window = window;
        window.setVsync(launch.settings().graphics().vsync());
        input = new Input(window);
        lettering = Lettering.best(warnings);
        canvas = new Canvas(window, lettering);
        String world = launch.world();
        stage = world == null
                ? new WorldList(launch, this, "")
                : new WorldStage(launch, world, this, window, lettering);
    }

    /**
     * Asks the service first, so that a wrong address, token or world opens no window.
     *
     * @throws ClientFailure if the service refuses, or cannot be reached
     * @throws dev.voxelyard.client.window.NoGraphicsException if no window can be opened
     */
    public static Application open(Launch wanted, int width, int height, Consumer<String> warnings) {
        Launch launch;
        try {
            launch = checked(wanted);
        } catch (VoxelyardException failure) {
            throw ClientFailure.of(failure, wanted);
        }
        boolean smooth = launch.settings().graphics().smoothEdges();
        return new Application(launch, Window.open("Voxelyard", width, height, smooth), warnings);
    }

    /** Returns when the user quits, or the screenshot is saved. */
    public void run() {
        long shortest = launch.screenshot() == null ? SHORTEST_FRAME_NANOS : PROGRESS_FRAME_NANOS;
        while (frame()) {
            LockSupport.parkNanos(lastFrameAt + shortest - System.nanoTime());
        }
    }

    /** Draws one frame, and says whether another is wanted. */
    boolean frame() {
        for (InputEvent event : input.poll()) {
            if (event instanceof InputEvent.Pointed cursor) {
                canvas.moveCursor(cursor.x(), cursor.y());
            }
            stage.handle(event, canvas.pointed());
        }
        long now = System.nanoTime();
        inbox.drain();
        stage.advance((now - lastFrameAt) / 1e9);
        lastFrameAt = now;
        input.capture(stage.capturesMouse());
        draw();
        if (nextStage != null) {
            Stage next = nextStage.get();
            nextStage = null;
            stage.close();
            stage = next;
        }
        if (window.shouldClose() && !quitting && launch.screenshot() != null) {
            throw new ClientFailure("The window was closed before the view had loaded, so no screenshot was saved.");
        }
        return !quitting && !window.shouldClose();
    }

    Stage stage() {
        return stage;
    }

    Window window() {
        return window;
    }

    Canvas canvas() {
        return canvas;
    }

    @Override
    public void openWorld(String name) {
        nextStage = () -> new WorldStage(launch, name, this, window, lettering);
    }

    @Override
    public void listWorlds(String reason) {
        nextStage = () -> new WorldList(launch, this, reason);
    }

    /** A user who came from the list goes back to it. */
    @Override
    public void fail(ClientFailure failure) {
        if (launch.world() != null) {
            throw failure;
        }
        listWorlds(String.valueOf(failure.getMessage()));
    }

    @Override
    public void quit() {
        quitting = true;
    }

    @Override
    public void close() {
        inbox.close();
        stage.close();
        canvas.close();
        window.close();
    }

    private void draw() {
        stage.drawScene();
        Path file = launch.screenshot();
        if (file != null && stage instanceof WorldStage world && world.isLoaded()) {
            world.drawWorld();
            Screenshots.save(window.screenshot(), file);
            quit();
        }
        canvas.begin();
        stage.draw(canvas);
        canvas.end();
        if (stage instanceof WorldStage world && world.takeScreenshotWish()) {
            Image picture = window.screenshot();
            inbox.fetch(
                    () -> Screenshots.add(picture, launch.settingsFile().resolveSibling("screenshots")),
                    saved -> world.hud.tell("Saved " + saved),
                    failure -> world.hud.tell("The screenshot cannot be saved: " + failure));
        }
        window.swap();
    }

    /** A screenshot has nobody to pick a world, so it takes the only one. */
    private static Launch checked(Launch launch) {
        if (launch.world() != null) {
            launch.client().world(launch.world()).info();
            return launch;
        }
        List<String> names = launch.client().worlds().list().stream()
                .limit(10)
                .map(WorldInfo::name)
                .toList();
        if (launch.screenshot() != null && names.size() != 1) {
            throw new ClientFailure(
                    names.isEmpty()
                            ? "There is no world that you may view."
                            : "Name a world with --world, such as " + String.join(", ", names) + ".");
        }
        return launch.screenshot() == null ? launch : launch.inWorld(names.get(0));
    }
}
