package dev.voxelyard.client.settings;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.lwjgl.glfw.GLFW;

/**
 * A key or a mouse button.
 *
 * @param code GLFW's number. Those of mouse buttons all lie below those of keys
 */
public record Button(int code) {
    public static final Button MOUSE_LEFT = new Button(GLFW.GLFW_MOUSE_BUTTON_LEFT);
    public static final Button MOUSE_RIGHT = new Button(GLFW.GLFW_MOUSE_BUTTON_RIGHT);
    public static final Button ESCAPE = new Button(GLFW.GLFW_KEY_ESCAPE);
    public static final Button ENTER = new Button(GLFW.GLFW_KEY_ENTER);
    public static final Button BACKSPACE = new Button(GLFW.GLFW_KEY_BACKSPACE);
    public static final Button UP = new Button(GLFW.GLFW_KEY_UP);
    public static final Button DOWN = new Button(GLFW.GLFW_KEY_DOWN);
    public static final Button LEFT = new Button(GLFW.GLFW_KEY_LEFT);
    public static final Button RIGHT = new Button(GLFW.GLFW_KEY_RIGHT);

    private static final Map<String, Button> BY_NAME = names();

    public static Optional<Button> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
    }

    public boolean isMouse() {
        return code <= GLFW.GLFW_MOUSE_BUTTON_LAST;
    }

    /** Whether it is a key that types a character. GLFW numbers those below Escape, and on the keypad. */
    public boolean writes() {
        return (!isMouse() && code < GLFW.GLFW_KEY_ESCAPE)
                || (code >= GLFW.GLFW_KEY_KP_0 && code <= GLFW.GLFW_KEY_KP_ADD);
    }

    /** As in the settings. */
    public String name() {
        return BY_NAME.entrySet().stream()
                .filter(entry -> entry.getValue().equals(this))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("key " + code);
    }

    private static Map<String, Button> names() {
        Map<String, Button> names = new HashMap<>();
        addRun(names, GLFW.GLFW_MOUSE_BUTTON_LEFT, "mouse-left mouse-right mouse-middle");
        addNumbered(names, GLFW.GLFW_MOUSE_BUTTON_4, "mouse-", 4, 8);
        addRun(names, GLFW.GLFW_KEY_SPACE, "space");
        addRun(names, GLFW.GLFW_KEY_APOSTROPHE, "apostrophe");
        addRun(names, GLFW.GLFW_KEY_COMMA, "comma minus period slash");
        addNumbered(names, GLFW.GLFW_KEY_0, "", 0, 9);
        addRun(names, GLFW.GLFW_KEY_SEMICOLON, "semicolon");
        addRun(names, GLFW.GLFW_KEY_EQUAL, "equal");
        addRun(names, GLFW.GLFW_KEY_A, "a b c d e f g h i j k l m n o p q r s t u v w x y z");
        addRun(names, GLFW.GLFW_KEY_LEFT_BRACKET, "left-bracket backslash right-bracket");
        addRun(names, GLFW.GLFW_KEY_GRAVE_ACCENT, "grave-accent");
        addRun(names, GLFW.GLFW_KEY_ESCAPE, "escape enter tab backspace insert delete");
        addRun(names, GLFW.GLFW_KEY_RIGHT, "right left down up page-up page-down home end");
        addRun(names, GLFW.GLFW_KEY_CAPS_LOCK, "caps-lock scroll-lock num-lock print-screen pause");
        addNumbered(names, GLFW.GLFW_KEY_F1, "f", 1, 25);
        addNumbered(names, GLFW.GLFW_KEY_KP_0, "kp-", 0, 9);
        addRun(names, GLFW.GLFW_KEY_KP_DECIMAL, "kp-decimal kp-divide kp-multiply kp-subtract kp-add kp-enter");
        addRun(names, GLFW.GLFW_KEY_LEFT_SHIFT, "left-shift left-control left-alt left-super");
        addRun(names, GLFW.GLFW_KEY_RIGHT_SHIFT, "right-shift right-control right-alt right-super menu");
        return Map.copyOf(names);
    }

    /** Names consecutive codes. */
    private static void addRun(Map<String, Button> names, int firstCode, String run) {
        int code = firstCode;
        for (String name : run.split(" ", -1)) {
            names.put(name, new Button(code++));
        }
    }

    private static void addNumbered(Map<String, Button> names, int firstCode, String prefix, int first, int last) {
        for (int number = first; number <= last; number++) {
            names.put(prefix + number, new Button(firstCode + number - first));
        }
    }
}
