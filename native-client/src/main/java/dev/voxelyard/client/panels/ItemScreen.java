package dev.voxelyard.client.panels;

import dev.voxelyard.client.input.InputEvent;
import dev.voxelyard.client.items.Belongings;
import dev.voxelyard.client.items.SlotIndex;
import dev.voxelyard.client.settings.Button;
import dev.voxelyard.client.ui.Canvas;
import dev.voxelyard.client.ui.Pen;
import dev.voxelyard.client.ui.Rect;
import dev.voxelyard.client.ui.Widgets;
import dev.voxelyard.protocol.api.HudInfo.OpenScreen;
import dev.voxelyard.protocol.api.LayoutInfo;
import dev.voxelyard.protocol.api.SlotInfo;
import org.jspecify.annotations.Nullable;

/**
 * A chest or another screen, with the player's own slots below it. A stack that is taken up stays in its slot on the
 * server until it is put down, so nothing is lost if the connection is.
 */
public final class ItemScreen implements Panel {
    private static final String HINT = "Click or drag to move  ·  Right click splits  ·  Shift and click sends across";
    private static final double GAP = 14;
    private static final double HINT_HEIGHT = 30;

    private final SlotPainter painter;
    private final Belongings belongings;
    private final String title;
    private @Nullable Carried carried;
    /** Whether the press that took the stack up is still held, so that its release elsewhere puts the stack down. */
    private boolean dragging;

    public ItemScreen(SlotPainter painter, String title) {
        this.painter = painter;
        this.belongings = painter.belongings();
        this.title = title;
    }

    @Override
    public void handle(InputEvent event, @Nullable Object pointed) {
        if (event instanceof InputEvent.Pressed pressed && pressed.button().isMouse()) {
            if (pointed instanceof SlotIndex place) {
                click(place, pressed.button().equals(Button.MOUSE_RIGHT), pressed.shift());
            } else if (pointed == null && carried == null) {
                belongings.closeScreen();
            } else {
                carried = null;
            }
        } else if (event instanceof InputEvent.Released released
                && released.button().isMouse()) {
            if (dragging && carried != null && pointed instanceof SlotIndex place && !place.equals(carried.from)) {
                putDown(carried, place, carried.count);
            }
            dragging = false;
        }
    }

    @Override
    public void draw(Canvas canvas) {
        OpenScreen screen = belongings.screen();
        if (screen == null) {
            return;
        }
        if (carried != null && !belongings.at(carried.from).item().equals(carried.item)) {
            carried = null;
        }
        LayoutInfo layout = screen.layout();
        boolean showsOwn = layout == null || screen.playerInventory();
        int ownRows = (belongings.size() + Belongings.HOTBAR_SIZE - 1) / Belongings.HOTBAR_SIZE;
        double ownWidth = SlotPainter.span(Belongings.HOTBAR_SIZE);
        double ownHeight = showsOwn ? SlotPainter.span(ownRows) + GAP / 2 : 0;
        double layoutHeight = layout == null ? 0 : layout.height() + (showsOwn ? GAP : 0);
        double width = Math.max(ownWidth, layout == null ? 0 : layout.width());
        Rect room = Widgets.panel(canvas, title, width, layoutHeight + ownHeight + HINT_HEIGHT);

        if (layout != null) {
            Rect area = room.row(0, layout.height()).centred(layout.width(), layout.height());
            painter.layout(
                    canvas,
                    layout,
                    area,
                    screen.gauges(),
                    (index, rect) -> drawSlot(canvas, new SlotIndex(true, index), rect));
        }
        if (showsOwn) {
            drawOwn(canvas, room.row(layoutHeight, ownHeight).centred(ownWidth, ownHeight));
        }
        canvas.text(HINT, room.row(room.height() - 18, 20), Pen.SMALL.centred());
        drawAtCursor(canvas);
    }

    /** The hotbar is the lowest row, as it is in the window. */
    private void drawOwn(Canvas canvas, Rect area) {
        Rect hotbar = area.row(area.height() - SlotPainter.SIZE, SlotPainter.SIZE);
        for (int index = 0; index < belongings.size(); index++) {
            Rect rect = index < Belongings.HOTBAR_SIZE
                    ? SlotPainter.inGrid(hotbar, index, Belongings.HOTBAR_SIZE)
                    : SlotPainter.inGrid(area, index - Belongings.HOTBAR_SIZE, Belongings.HOTBAR_SIZE);
            drawSlot(canvas, new SlotIndex(false, index), rect);
        }
    }

    private void drawSlot(Canvas canvas, SlotIndex place, Rect rect) {
        SlotInfo stack = belongings.at(place);
        int taken = carried != null && carried.from.equals(place) ? Math.min(carried.count, stack.count()) : 0;
        painter.frame(canvas, rect, canvas.mark(place, rect), taken > 0);
        painter.stack(canvas, rect, new SlotInfo(stack.item(), stack.count() - taken, null));
    }

    private void drawAtCursor(Canvas canvas) {
        if (carried != null) {
            Rect rect = canvas.cursor().centred(SlotPainter.SIZE, SlotPainter.SIZE);
            painter.stack(canvas, rect, new SlotInfo(carried.item, carried.count, null));
        } else if (canvas.pointed() instanceof SlotIndex place
                && belongings.at(place).count() > 0) {
            Widgets.tooltip(
                    canvas, painter.catalog().captionOf(belongings.at(place).item()));
        }
    }

    private void click(SlotIndex place, boolean splitting, boolean shift) {
        SlotInfo stack = belongings.at(place);
        if (carried != null) {
            putDown(carried, place, splitting ? 1 : carried.count);
        } else if (stack.count() > 0 && shift) {
            belongings.sendAcross(place);
        } else if (stack.count() > 0) {
            carried = new Carried(place, stack.item(), splitting ? (stack.count() + 1) / 2 : stack.count());
            dragging = true;
        }
    }

    private void putDown(Carried stack, SlotIndex place, int count) {
        // Someone else may have taken from the slot since.
        int moved = Math.min(count, belongings.at(stack.from).count());
        if (!place.equals(stack.from) && moved > 0) {
            belongings.move(stack.from, place, moved);
        }
        carried = count < stack.count ? new Carried(stack.from, stack.item, stack.count - count) : null;
    }

    private record Carried(SlotIndex from, String item, int count) {}
}
