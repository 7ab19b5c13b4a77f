package dev.voxelyard.client.panels;

import dev.voxelyard.client.input.InputEvent;
import dev.voxelyard.client.settings.Button;
import dev.voxelyard.client.ui.Canvas;
import dev.voxelyard.client.ui.Colors;
import dev.voxelyard.client.ui.Pen;
import dev.voxelyard.client.ui.Rect;
import dev.voxelyard.client.ui.Search;
import dev.voxelyard.client.ui.Widgets;
import dev.voxelyard.protocol.api.ItemTypeInfo;
import dev.voxelyard.protocol.api.SlotInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches the captions and names of the world's items, and puts the chosen one into the hotbar. */
public final class Palette implements Panel {
    private static final int COLUMNS = 12;
    private static final int ROWS = 6;

    private final SlotPainter painter;
    private final Runnable close;
    private final Search<ItemTypeInfo> search =
            new Search<>(COLUMNS, ROWS, entry -> entry.caption() + " " + entry.name());

    public Palette(SlotPainter painter, Runnable close) {
        this.painter = painter;
        this.close = close;
    }

    @Override
    public void handle(InputEvent event, @Nullable Object pointed) {
        search.offer(painter.catalog().entries());
        search.handle(event);
        if (event instanceof InputEvent.Pressed pressed) {
            if (pressed.button().equals(Button.ENTER)) {
                search.chosen().ifPresent(this::take);
            } else if (pressed.button().equals(Button.MOUSE_LEFT) && pointed == null) {
                close.run();
            } else if (pressed.button().equals(Button.MOUSE_LEFT)) {
                search.entry(pointed).ifPresent(this::take);
            }
        }
    }

    @Override
    public void draw(Canvas canvas) {
        search.offer(painter.catalog().entries());
        double gridHeight = SlotPainter.span(ROWS);
        Rect room = Widgets.panel(canvas, "Blocks and items", SlotPainter.span(COLUMNS), 48 + gridHeight + 34);
        search.drawBox(canvas, room.row(0, 36));
        Rect grid = room.row(48, gridHeight);
        search.drawScrollBar(canvas, grid.column(grid.width() + 6, 4));

        ItemTypeInfo chosen = search.chosen().orElse(null);
        ItemTypeInfo described = chosen;
        List<ItemTypeInfo> shown = search.shown();
        for (int index = 0; index < shown.size(); index++) {
            ItemTypeInfo entry = shown.get(index);
            Rect rect = SlotPainter.inGrid(grid, index, COLUMNS);
            boolean pointed = canvas.mark(entry, rect);
            painter.frame(canvas, rect, pointed, entry.equals(chosen));
            painter.stack(canvas, rect, new SlotInfo(entry.name(), 1, null));
            described = pointed ? entry : described;
        }

        Rect footer = room.row(room.height() - 24, 24);
        double half = footer.width() / 2;
        if (described == null) {
            canvas.text("Nothing matches.", footer, Pen.BODY.colored(Colors.MUTED));
        } else {
            canvas.text(painter.catalog().captionOf(described.name()), footer.column(0, half), Pen.BODY);
            canvas.text(described.name(), footer.column(half, half), Pen.SMALL.right());
        }
    }

    private void take(ItemTypeInfo entry) {
        painter.belongings().take(entry.name());
        close.run();
    }
}
