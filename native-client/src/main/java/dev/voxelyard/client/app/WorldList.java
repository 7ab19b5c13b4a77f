package dev.voxelyard.client.app;

import dev.voxelyard.client.input.InputEvent;
import dev.voxelyard.client.settings.Button;
import dev.voxelyard.client.ui.Canvas;
import dev.voxelyard.client.ui.Colors;
import dev.voxelyard.client.ui.Pen;
import dev.voxelyard.client.ui.Rect;
import dev.voxelyard.client.ui.Search;
import dev.voxelyard.client.ui.Widgets;
import dev.voxelyard.client.work.Inbox;
import dev.voxelyard.protocol.api.WorldInfo;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lets the user pick one of the worlds that the token may view. It reads the list again every few seconds. */
final class WorldList implements Stage {
    private static final int ROWS = 6;
    private static final double WIDTH = 600;
    private static final double ROW_PITCH = 58;
    private static final double REFRESH_SECONDS = 5;

    private final Launch launch;
    private final Host host;
    private final String reason;
    private final Inbox inbox = new Inbox();
    private final Search<String> search = new Search<>(1, ROWS, name -> name);
    private @Nullable Map<String, WorldInfo> worlds;
    private String trouble = "";
    private double untilRefresh;

    WorldList(Launch launch, Host host, String reason) {
        this.launch = launch;
        this.host = host;
        this.reason = reason;
    }

    @Override
    public void handle(InputEvent event, @Nullable Object pointed) {
        search.handle(event);
        if (event instanceof InputEvent.Pressed pressed && !pressed.repeat()) {
            if (pressed.button().equals(Button.ENTER)) {
                search.chosen().ifPresent(host::openWorld);
            } else if (pressed.button().equals(Button.MOUSE_LEFT)) {
                search.entry(pointed).ifPresent(host::openWorld);
            }
        }
    }

    @Override
    public void advance(double seconds) {
        inbox.drain();
        untilRefresh -= seconds;
        if (untilRefresh <= 0) {
            untilRefresh = Double.POSITIVE_INFINITY;
            inbox.fetch(() -> launch.client().worlds().list().pageSize(1000).toList(), this::show, failure -> {
                untilRefresh = REFRESH_SECONDS;
                trouble = String.valueOf(failure.getMessage());
            });
        }
    }

    @Override
    public void drawScene() {}

    @Override
    public void draw(Canvas canvas) {
        canvas.fill(canvas.bounds(), Colors.GROUND);
        Rect room = Widgets.panel(canvas, "Choose a world", WIDTH, 48 + ROWS * ROW_PITCH + 24);
        search.drawBox(canvas, room.row(0, 36));
        Rect list = room.row(48, ROWS * ROW_PITCH - 6);
        search.drawScrollBar(canvas, list.column(WIDTH + 6, 4));
        List<String> shown = search.shown();
        for (int index = 0; worlds != null && index < shown.size(); index++) {
            drawRow(canvas, Objects.requireNonNull(worlds.get(shown.get(index))), list.row(index * ROW_PITCH, 52));
        }
        if (shown.isEmpty()) {
            canvas.text(emptiness(), list, Pen.BODY.colored(Colors.MUTED).centred());
        }
        String caller = launch.signedIn() ? "" : "  ·  Set VOXELYARD_TOKEN to build, and to see private worlds";
        canvas.text(launch.client().address() + caller, room.row(room.height() - 18, 20), Pen.SMALL);
        String warning = trouble.isEmpty() ? reason : trouble;
        if (!warning.isEmpty()) {
            Widgets.banner(canvas, warning, 12, Pen.BODY.colored(Colors.WARNING));
        }
    }

    @Override
    public boolean capturesMouse() {
        return false;
    }

    @Override
    public void close() {
        inbox.close();
    }

    private void show(List<WorldInfo> listed) {
        untilRefresh = REFRESH_SECONDS;
        trouble = "";
        worlds = listed.stream().collect(Collectors.toMap(WorldInfo::name, world -> world, (first, again) -> again));
        search.offer(worlds.keySet().stream().sorted().toList());
    }

    private String emptiness() {
        if (worlds == null) {
            return "Asking for the worlds…";
        }
        return worlds.isEmpty() ? "There is no world that you may view." : "No world has such a name.";
    }

    private void drawRow(Canvas canvas, WorldInfo world, Rect row) {
        boolean chosen = search.chosen().equals(Optional.of(world.name()));
        canvas.fill(row, canvas.mark(world.name(), row) ? Colors.LINE : Colors.RAISED);
        canvas.outline(row, chosen ? 2 : 1, chosen ? Colors.ACCENT : Colors.LINE);
        Rect inside = row.column(12, row.width() - 24);
        canvas.text(world.name(), inside.row(5, 24).column(0, inside.width() - 130), new Pen(17, Colors.TEXT, 0));
        canvas.text(world.visibility() + (world.paused() ? ", paused" : ""), inside.row(5, 24), Pen.SMALL.right());
        canvas.text(String.join(", ", world.packs()), inside.row(28, 18), Pen.SMALL);
    }
}
