package dev.voxelyard.client.ui;

import dev.voxelyard.client.input.InputEvent;
import dev.voxelyard.client.settings.Button;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A search box over a list that is shown in rows: what was typed, what matches, and which match is chosen. */
public final class Search<T> {
    private static final int LONGEST_QUERY = 60;
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private final int columns;
    private final int rows;
    private final Function<T, String> words;
    private List<T> all = List.of();
    private List<T> matches = List.of();
    private String query = "";
    private int chosen;
    private int firstRow;

    /** {@code words} gives the text in which an entry is looked for. */
    public Search(int columns, int rows, Function<T, String> words) {
        this.columns = columns;
        this.rows = rows;
        this.words = words;
    }

    public void offer(List<T> entries) {
        if (!entries.equals(all)) {
            all = entries;
            find(query);
        }
    }

    /** Takes letters, backspace, the arrow keys and the wheel. */
    public void handle(InputEvent event) {
        if (event instanceof InputEvent.Typed typed && query.length() < LONGEST_QUERY) {
            find(query + Character.toString(typed.codePoint()));
        } else if (event instanceof InputEvent.Scrolled scrolled) {
            firstRow = Math.max(0, Math.min(rowCount() - rows, firstRow + scrolled.notches()));
        } else if (event instanceof InputEvent.Pressed pressed) {
            press(pressed.button());
        }
    }

    /** The entries in sight, row by row. */
    public List<T> shown() {
        return matches.subList(firstRow * columns, Math.min(matches.size(), (firstRow + rows) * columns));
    }

    public Optional<T> chosen() {
        return matches.isEmpty() ? Optional.empty() : Optional.of(matches.get(chosen));
    }

    /** The entry in sight that a canvas's target is. */
    public Optional<T> entry(@Nullable Object target) {
        return shown().stream().filter(entry -> entry.equals(target)).findFirst();
    }

    public void drawBox(Canvas canvas, Rect box) {
        canvas.fill(box, Colors.GROUND);
        canvas.outline(box, 1, Colors.EDGE);
        Rect inside = box.inset(8);
        Rect field = inside.column(0, inside.width() - 100);
        canvas.text(
                query.isEmpty() ? " Type to search" : query,
                field,
                query.isEmpty() ? Pen.BODY.colored(Colors.EDGE) : Pen.BODY);
        canvas.fill(field.column(Math.min(field.width(), canvas.width(query, Pen.BODY)), 1.5), Colors.ACCENT);
        canvas.text(matches.size() + " of " + all.size(), inside, Pen.SMALL.right());
    }

    /** Draws nothing while all matches are in sight. */
    public void drawScrollBar(Canvas canvas, Rect track) {
        if (rowCount() > rows) {
            double row = track.height() / rowCount();
            canvas.fill(track, Colors.RAISED);
            canvas.fill(track.row(firstRow * row, Math.max(4, rows * row)), Colors.EDGE);
        }
    }

    private void press(Button button) {
        if (button.equals(Button.BACKSPACE) && !query.isEmpty()) {
            find(query.substring(0, query.offsetByCodePoints(query.length(), -1)));
        } else if (button.equals(Button.LEFT) || button.equals(Button.RIGHT)) {
            choose(chosen + (button.equals(Button.LEFT) ? -1 : 1));
        } else if (button.equals(Button.UP) || button.equals(Button.DOWN)) {
            choose(chosen + (button.equals(Button.UP) ? -columns : columns));
        }
    }

    private void choose(int index) {
        chosen = Math.max(0, Math.min(matches.size() - 1, index));
        int row = chosen / columns;
        firstRow = Math.max(row - rows + 1, Math.min(row, firstRow));
    }

    /** Every word must occur. Entries that begin with what was typed come first. */
    private void find(String text) {
        query = text;
        String wanted = folded(text).strip();
        List<String> parts = List.of(wanted.split(" +"));
        matches = all.stream()
                .map(entry -> Map.entry(entry, folded(words.apply(entry))))
                .filter(entry -> parts.stream().allMatch(entry.getValue()::contains))
                .sorted(Comparator.comparing(entry -> !entry.getValue().startsWith(wanted)))
                .map(Map.Entry::getKey)
                .toList();
        chosen = 0;
        firstRow = 0;
    }

    private int rowCount() {
        return (matches.size() + columns - 1) / columns;
    }

    private static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
