package dev.voxelyard.client.input;

import dev.voxelyard.client.settings.Button;
import dev.voxelyard.client.window.Window;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.glfw.GLFW;

/** Listens to a window, and captures or frees its mouse. It belongs to the main thread. */
public final class Input {
    private final Window window;
    private final List<InputEvent> events = new ArrayList<>();
    private boolean captured;
    /** NaN until the first movement after a capture, whose position may have jumped. */
    private double lastX = Double.NaN;

    private double lastY;
    /** A touchpad scrolls in fractions of a notch. */
    private double scrolled;

    public Input(Window window) {
        this.window = window;
        long handle = window.handle();
        GLFW.glfwSetKeyCallback(handle, (source, key, scancode, action, modifiers) -> {
            int code = key == GLFW.GLFW_KEY_UNKNOWN ? GLFW.GLFW_KEY_LAST + 1 : key;
            button(new Button(code), action, modifiers);
        });
        GLFW.glfwSetMouseButtonCallback(
                handle, (source, code, action, modifiers) -> button(new Button(code), action, modifiers));
        GLFW.glfwSetCharCallback(handle, (source, codePoint) -> events.add(new InputEvent.Typed(codePoint)));
        GLFW.glfwSetCursorPosCallback(handle, (source, x, y) -> moved(x, y));
        GLFW.glfwSetScrollCallback(handle, (source, x, y) -> scroll(-y));
        GLFW.glfwSetWindowFocusCallback(handle, (source, focused) -> {
            if (!focused) {
                events.add(new InputEvent.FocusLost());
            }
        });
        if (GLFW.glfwRawMouseMotionSupported()) {
            GLFW.glfwSetInputMode(handle, GLFW.GLFW_RAW_MOUSE_MOTION, GLFW.GLFW_TRUE);
        }
    }

    /** What has happened since the last call. */
    public List<InputEvent> poll() {
        GLFW.glfwPollEvents();
        List<InputEvent> happened = List.copyOf(events);
        events.clear();
        return happened;
    }

    /** A mouse that is freed comes back in the middle of the window. */
    public void capture(boolean wanted) {
        if (wanted == captured) {
            return;
        }
        long handle = window.handle();
        // GLFW gives the cursor back where it took it. Wayland lets no program place it.
        if (wanted && GLFW.glfwGetPlatform() != GLFW.GLFW_PLATFORM_WAYLAND) {
            GLFW.glfwSetCursorPos(handle, window.width() / 2.0, window.height() / 2.0);
        }
        GLFW.glfwSetInputMode(handle, GLFW.GLFW_CURSOR, wanted ? GLFW.GLFW_CURSOR_DISABLED : GLFW.GLFW_CURSOR_NORMAL);
        captured = wanted;
        lastX = Double.NaN;
        if (!wanted) {
            double[] x = new double[1];
            double[] y = new double[1];
            GLFW.glfwGetCursorPos(handle, x, y);
            moved(x[0], y[0]);
        }
    }

    private void button(Button button, int action, int modifiers) {
        boolean shift = (modifiers & GLFW.GLFW_MOD_SHIFT) != 0;
        events.add(
                action == GLFW.GLFW_RELEASE
                        ? new InputEvent.Released(button)
                        : new InputEvent.Pressed(button, shift, action == GLFW.GLFW_REPEAT));
    }

    private void moved(double x, double y) {
        if (!captured) {
            double pixels = (double) window.pixelWidth() / window.width();
            events.add(new InputEvent.Pointed(x * pixels, y * pixels));
        } else if (!Double.isNaN(lastX)) {
            events.add(new InputEvent.Turned(x - lastX, y - lastY));
        }
        lastX = x;
        lastY = y;
    }

    private void scroll(double notches) {
        scrolled += notches;
        int whole = (int) scrolled;
        if (whole != 0) {
            scrolled -= whole;
            events.add(new InputEvent.Scrolled(whole));
        }
    }
}
