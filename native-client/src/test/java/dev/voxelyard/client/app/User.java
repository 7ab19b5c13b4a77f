package dev.voxelyard.client.app;

import static org.awaitility.Awaitility.await;

import dev.voxelyard.client.settings.Button;
import dev.voxelyard.client.settings.Settings;
import dev.voxelyard.client.settings.SettingsFile;
import dev.voxelyard.client.testing.VirtualDisplay;
import dev.voxelyard.client.ui.Rect;
import dev.voxelyard.protocol.client.RetryPolicy;
import dev.voxelyard.protocol.client.VoxelyardClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.lwjgl.glfw.GLFW;

/** Sits at the whole client in a small window. Keys and clicks go to the callbacks that the client gave GLFW. */
final class User implements AutoCloseable {
    private static final String SETTINGS = """
            graphics = {shadows = false, smooth-edges = false, vsync = false}
            mouse = {sensitivity = 8}
            audio = {enabled = false}
            keys = {forward = "i"}
            """;

    final Application application;
    private final long window;

    /** With a null world it starts at the list, and with a null token as a visitor. */
    User(String address, String token, String world, Path folder) throws IOException {
        System.setProperty("java.awt.headless", "true");
        VirtualDisplay.start();
        Path file = Files.writeString(folder.resolve("settings.toml"), SETTINGS);
        Settings settings = SettingsFile.load(file, System.err::println);
        VoxelyardClient client = VoxelyardClient.builder(address)
                .token(token)
                .retries(RetryPolicy.NONE)
                .build();
        Launch launch = new Launch(client, token != null, settings, file, world, null, null, null, 2, null);
        application = Application.open(launch, 216, 150, System.err::println);
        window = application.window().handle();
    }

    WorldStage stage() {
        return (WorldStage) application.stage();
    }

    Visit visit() {
        return stage().visit;
    }

    /** Draws frames until something holds. */
    void until(Callable<Boolean> condition) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofMinutes(1))
                .until(() -> application.frame() && condition.call());
    }

    void untilStanding() {
        until(() ->
                application.stage() instanceof WorldStage stage && stage.isLoaded() && stage.visit.walker.grounded());
    }

    void tap(String name) {
        hold(name);
        release(name);
    }

    void hold(String name) {
        send(name, GLFW.GLFW_PRESS, 0);
    }

    void release(String name) {
        send(name, GLFW.GLFW_RELEASE, 0);
    }

    /** Letters without Shift. Each key is followed by its character, as on a real keyboard. */
    void type(String letters) {
        var callback = GLFW.glfwSetCharCallback(window, null);
        GLFW.glfwSetCharCallback(window, callback);
        for (int index = 0; index < letters.length(); index++) {
            char letter = letters.charAt(index);
            hold(String.valueOf(letter));
            callback.invoke(window, letter);
            release(String.valueOf(letter));
        }
    }

    /** The first movement since the mouse was captured. At this sensitivity, a pixel is a degree. */
    void moveMouse(double right, double down) {
        pointAt(0, 0);
        pointAt(right, down);
        application.frame();
    }

    /** Waits for a target of the canvas to be drawn, and moves the cursor there. */
    void pointAt(Object target) {
        until(() -> application.canvas().placeOf(target).isPresent());
        Rect place = application.canvas().placeOf(target).orElseThrow();
        pointAt(place.middleX(), place.middleY());
    }

    void click(Object target) {
        pointAt(target);
        tap("mouse-left");
    }

    void shiftClick(Object target) {
        pointAt(target);
        send("mouse-left", GLFW.GLFW_PRESS, GLFW.GLFW_MOD_SHIFT);
        release("mouse-left");
    }

    @Override
    public void close() {
        application.close();
    }

    private void pointAt(double x, double y) {
        var callback = GLFW.glfwSetCursorPosCallback(window, null);
        GLFW.glfwSetCursorPosCallback(window, callback);
        callback.invoke(window, x, y);
    }

    private void send(String name, int action, int modifiers) {
        Button button = Button.named(name).orElseThrow();
        if (button.isMouse()) {
            var callback = GLFW.glfwSetMouseButtonCallback(window, null);
            GLFW.glfwSetMouseButtonCallback(window, callback);
            callback.invoke(window, button.code(), action, modifiers);
        } else {
            var callback = GLFW.glfwSetKeyCallback(window, null);
            GLFW.glfwSetKeyCallback(window, callback);
            callback.invoke(window, button.code(), 0, action, modifiers);
        }
    }
}
