package dev.voxelyard.client.panels;

import dev.voxelyard.client.assets.BakedBlock;
import dev.voxelyard.client.assets.Shapes;
import dev.voxelyard.client.link.LiveView;
import dev.voxelyard.client.render.Statistics;
import dev.voxelyard.client.ui.Canvas;
import dev.voxelyard.client.ui.Colors;
import dev.voxelyard.client.ui.Pen;
import dev.voxelyard.client.ui.Widgets;
import dev.voxelyard.client.walk.Aim;
import dev.voxelyard.client.walk.Walker;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import java.util.Locale;

/** Figures about the frame, the body, the view and what is looked at. */
public final class DebugOverlay {
    private static final double MEASURED_SECONDS = 0.5;
    private static final double MIB = 1 << 20;

    private final String graphicsCard;
    private final Walker walker;
    private final LiveView view;
    private double elapsed;
    private int frames;
    private double frameSeconds = 1;

    public DebugOverlay(String graphicsCard, Walker walker, LiveView view) {
        this.graphicsCard = graphicsCard;
        this.walker = walker;
        this.view = view;
    }

    public void countFrame(double seconds) {
        elapsed += seconds;
        frames++;
        if (elapsed >= MEASURED_SECONDS) {
            frameSeconds = elapsed / frames;
            elapsed = 0;
            frames = 0;
        }
    }

    public void draw(Canvas canvas, Statistics drawn, Aim aim, String sound) {
        Vec3 eye = walker.eye();
        Runtime runtime = Runtime.getRuntime();
        int minutes = (int) (view.dayTime() * 24 * 60);
        String gait =
                walker.noclip() ? "noclip" : walker.flight() ? "flying" : walker.grounded() ? "grounded" : "in the air";
        List<String> lines = List.of(
                String.format(Locale.ROOT, "%.1f frames a second, %.1f ms each", 1 / frameSeconds, 1000 * frameSeconds),
                graphicsCard,
                String.format(Locale.ROOT, "Eye %.2f, %.2f, %.2f, %s", eye.x(), eye.y(), eye.z(), gait),
                String.format(
                        Locale.ROOT,
                        "Yaw %.1f, pitch %.1f",
                        walker.gaze().yaw(),
                        walker.gaze().pitch()),
                "Looking at " + describe(aim),
                String.format(Locale.ROOT, "Time of day %02d:%02d", minutes / 60, minutes % 60),
                String.format(
                        Locale.ROOT,
                        "Columns: %d within %d; entities: %d",
                        drawn.columns(),
                        view.radius(),
                        drawn.entities()),
                String.format(
                        Locale.ROOT,
                        "Slabs: %d of %d drawn, %d waiting",
                        drawn.drawnSlabs(),
                        drawn.slabs(),
                        drawn.waitingSlabs()),
                String.format(Locale.ROOT, "Quads: %,d of %,d drawn", drawn.drawnQuads(), drawn.quads()),
                String.format(
                        Locale.ROOT,
                        "Meshes %.0f MiB, heap %.0f MiB",
                        drawn.meshBytes() / MIB,
                        (runtime.totalMemory() - runtime.freeMemory()) / MIB),
                "Sound: " + sound);
        Widgets.corner(canvas, lines, Pen.SMALL.colored(Colors.TEXT));
    }

    private String describe(Aim aim) {
        Shapes shapes = view.shapes();
        Shapes.BlockHit hit = aim.block();
        if (aim.entity() != null) {
            return "entity " + aim.entity().id() + ", " + aim.entity().type();
        }
        if (hit == null || shapes == null) {
            return "nothing";
        }
        BakedBlock block = shapes.table().blockOf(hit.cell());
        return block == null
                ? "a damaged section"
                : block.name() + " at " + hit.pos() + ", state " + Cell.state(hit.cell());
    }
}
