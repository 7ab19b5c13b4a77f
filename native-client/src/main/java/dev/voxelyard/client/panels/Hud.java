package dev.voxelyard.client.panels;

import dev.voxelyard.client.items.Belongings;
import dev.voxelyard.client.items.SlotIndex;
import dev.voxelyard.client.ui.Canvas;
import dev.voxelyard.client.ui.Colors;
import dev.voxelyard.client.ui.Pen;
import dev.voxelyard.client.ui.Rect;
import dev.voxelyard.client.ui.Widgets;
import dev.voxelyard.protocol.api.LayoutInfo;
import dev.voxelyard.protocol.api.SlotInfo;
import java.util.List;
import java.util.OptionalDouble;

/** What is always over the world: the crosshair, the hotbar, a script's permanent layouts, and the latest notice. */
public final class Hud {
    private static final long NOTICE_NANOS = 5_000_000_000L;
    private static final double MARGIN = 12;

    private String notice = "";
    private long toldAt;

    /** Shows a line for a few seconds. */
    public void tell(String text) {
        notice = text;
        toldAt = System.nanoTime();
    }

    /** Empty once it has been shown for long enough. */
    public String notice() {
        return System.nanoTime() - toldAt < NOTICE_NANOS ? notice : "";
    }

    /** {@code breaking} runs from 0 to 1. */
    public void drawCrosshair(Canvas canvas, OptionalDouble breaking) {
        Rect window = canvas.bounds();
        canvas.fill(window.centred(18, 4), Colors.VEIL);
        canvas.fill(window.centred(4, 18), Colors.VEIL);
        canvas.fill(window.centred(16, 2), Colors.WHITE);
        canvas.fill(window.centred(2, 16), Colors.WHITE);
        breaking.ifPresent(share -> Widgets.bar(canvas, window.centred(72, 0).row(24, 6), share));
    }

    /** {@code hint} stands in for the caption while the selected slot is empty. */
    public void drawHotbar(Canvas canvas, SlotPainter painter, String hint) {
        Belongings belongings = painter.belongings();
        if (belongings.size() == 0) {
            return;
        }
        Rect window = canvas.bounds();
        double width = SlotPainter.span(Belongings.HOTBAR_SIZE);
        Rect bar = new Rect(window.middleX() - width / 2, window.bottom() - MARGIN - SlotPainter.SIZE, width, 0);
        for (int index = 0; index < Belongings.HOTBAR_SIZE; index++) {
            Rect rect = SlotPainter.inGrid(bar, index, Belongings.HOTBAR_SIZE);
            painter.frame(canvas, rect, false, index == belongings.selected());
            painter.stack(canvas, rect, belongings.at(new SlotIndex(false, index)));
        }
        SlotInfo held = belongings.at(new SlotIndex(false, belongings.selected()));
        String caption = held.count() == 0 ? hint : painter.catalog().captionOf(held.item());
        Widgets.banner(canvas, caption, bar.y() - 38, held.count() == 0 ? Pen.SMALL : Pen.BODY);
        Rect above = window.inset(MARGIN).row(0, bar.y() - 44 - MARGIN);
        belongings.permanent().forEach(layout -> drawPermanent(canvas, painter, layout, above));
    }

    /** {@code status} is a lasting line above the notice, or empty. */
    public void drawNotices(Canvas canvas, String status) {
        double top = MARGIN;
        if (!status.isEmpty()) {
            top += 6 + Widgets.banner(canvas, status, top, Pen.BODY.colored(Colors.WARNING));
        }
        if (!notice().isEmpty()) {
            Widgets.banner(canvas, notice(), top, Pen.BODY);
        }
    }

    private static void drawPermanent(Canvas canvas, SlotPainter painter, LayoutInfo layout, Rect room) {
        String anchor = layout.anchor();
        double across = anchor.endsWith("left") ? 0 : anchor.endsWith("right") ? 1 : 0.5;
        double down = anchor.startsWith("top") ? 0 : anchor.startsWith("bottom") ? 1 : 0.5;
        Rect area = new Rect(
                room.x() + across * (room.width() - layout.width()),
                room.y() + down * (room.height() - layout.height()),
                layout.width(),
                layout.height());
        painter.layout(canvas, layout, area, List.of(), (index, rect) -> {
            painter.frame(canvas, rect, false, false);
            painter.stack(canvas, rect, painter.belongings().at(new SlotIndex(false, index)));
        });
    }
}
