package dev.voxelyard.client.panels;

import dev.voxelyard.client.input.InputEvent;
import dev.voxelyard.client.settings.Action;
import dev.voxelyard.client.settings.Button;
import dev.voxelyard.client.settings.Settings;
import dev.voxelyard.client.ui.Canvas;
import dev.voxelyard.client.ui.Colors;
import dev.voxelyard.client.ui.Pen;
import dev.voxelyard.client.ui.Rect;
import dev.voxelyard.client.ui.Widgets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Frees the mouse, lists the keys as the settings bind them, and offers to leave. The world goes on behind it.
 *
 * @param about lines below the keys
 * @param buttons what each does by its label, from the left
 */
public record HelpPanel(String title, Settings settings, List<String> about, Map<String, Runnable> buttons)
        implements Panel {
    private static final double WIDTH = 680;
    private static final double LINE = 26;
    private static final double KEY_WIDTH = 124;
    private static final double BUTTON_HEIGHT = 38;
    private static final List<Line> LINES = List.of(
            new Line("Walk", List.of(Action.FORWARD, Action.LEFT, Action.BACK, Action.RIGHT)),
            new Line("Jump, swim, go up", List.of(Action.JUMP)),
            new Line("Sneak, go down", List.of(Action.SNEAK)),
            new Line("Run", List.of(Action.RUN)),
            new Line("Fly or walk", List.of(Action.FLY)),
            new Line("Pass through blocks", List.of(Action.NOCLIP)),
            new Line("Screenshot", List.of(Action.SCREENSHOT)),
            new Line("Debug overlay", List.of(Action.DEBUG)),
            new Line("Break, attack", List.of(Action.BREAK)),
            new Line("Use, place", List.of(Action.USE)),
            new Line("Pick a block", List.of(Action.PICK)),
            new Line("Blocks and items", List.of(Action.PALETTE)),
            new Line("Your slots", List.of(Action.INVENTORY)),
            new Line("Choose a slot, or the wheel", Action.SLOTS),
            new Line("This panel, or Escape", List.of(Action.HELP)));

    /** The name of an action's key, for people to read. */
    public static String keyOf(Settings settings, Action action) {
        Button button = settings.keys().get(action);
        String name = button == null ? "no key" : button.name().replace('-', ' ');
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    @Override
    public void handle(InputEvent event, @Nullable Object pointed) {
        if (event instanceof InputEvent.Pressed pressed && pressed.button().equals(Button.MOUSE_LEFT)) {
            // A click on the world goes back to it, as the first button does.
            Runnable action = pointed == null ? buttons.values().iterator().next() : buttons.get(pointed.toString());
            if (action != null) {
                action.run();
            }
        }
    }

    @Override
    public void draw(Canvas canvas) {
        int rows = (LINES.size() + 1) / 2;
        double keysHeight = rows * LINE + 12;
        Rect room = Widgets.panel(canvas, title, WIDTH, keysHeight + about.size() * 20 + 14 + BUTTON_HEIGHT);
        for (int index = 0; index < LINES.size(); index++) {
            Rect line = room.column(index < rows ? 0 : WIDTH / 2, WIDTH / 2).row((index % rows) * LINE, LINE);
            canvas.text(keysOf(LINES.get(index).actions), line.column(0, KEY_WIDTH), Pen.BODY.colored(Colors.ACCENT));
            canvas.text(LINES.get(index).meaning, line.column(KEY_WIDTH, line.width() - KEY_WIDTH), Pen.BODY);
        }
        for (int index = 0; index < about.size(); index++) {
            canvas.text(about.get(index), room.row(keysHeight + index * 20, 20), Pen.SMALL);
        }
        Rect row = room.row(room.height() - BUTTON_HEIGHT, BUTTON_HEIGHT);
        double pitch = (WIDTH + 12) / buttons.size();
        int index = 0;
        for (String label : buttons.keySet()) {
            Widgets.button(canvas, label, row.column(index++ * pitch, pitch - 12));
        }
    }

    private String keysOf(List<Action> actions) {
        List<String> keys =
                actions.stream().map(action -> keyOf(settings, action)).toList();
        return keys.size() > 4 ? keys.get(0) + " to " + keys.get(keys.size() - 1) : String.join(" ", keys);
    }

    private record Line(String meaning, List<Action> actions) {}
}
