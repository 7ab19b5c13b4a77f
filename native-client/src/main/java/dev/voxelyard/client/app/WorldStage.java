package dev.voxelyard.client.app;

import dev.voxelyard.client.assets.BakedBlock;
import dev.voxelyard.client.assets.Shapes;
import dev.voxelyard.client.input.InputEvent;
import dev.voxelyard.client.panels.DebugOverlay;
import dev.voxelyard.client.panels.HelpPanel;
import dev.voxelyard.client.panels.Hud;
import dev.voxelyard.client.panels.ItemScreen;
import dev.voxelyard.client.panels.Palette;
import dev.voxelyard.client.panels.Panel;
import dev.voxelyard.client.panels.SlotPainter;
import dev.voxelyard.client.render.Camera;
import dev.voxelyard.client.render.RenderOptions;
import dev.voxelyard.client.render.Shot;
import dev.voxelyard.client.render.WorldRenderer;
import dev.voxelyard.client.settings.Action;
import dev.voxelyard.client.settings.Button;
import dev.voxelyard.client.settings.Settings;
import dev.voxelyard.client.ui.Canvas;
import dev.voxelyard.client.ui.Colors;
import dev.voxelyard.client.ui.Lettering;
import dev.voxelyard.client.ui.Pen;
import dev.voxelyard.client.ui.Rect;
import dev.voxelyard.client.ui.Widgets;
import dev.voxelyard.client.window.Window;
import dev.voxelyard.engine.player.Gaze;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.api.HudInfo.OpenScreen;
import dev.voxelyard.protocol.view.ViewMirror;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows one world, and gives the input to the open panel or else to the controls. */
final class WorldStage implements Stage {
    private static final int NAME_TAG_PIXELS = 32;
    /** As in the web viewer's free flight, so that both take the same picture from a camera. */
    private static final double SCREENSHOT_FIELD_OF_VIEW = 60;

    final Hud hud = new Hud();
    final Visit visit;

    private final Launch launch;
    private final String world;
    private final Host host;
    private final WorldRenderer renderer;
    private final Controls controls;
    private final SlotPainter painter;
    private final DebugOverlay debug;
    private @Nullable Panel panel;
    /** The key that opened the panel, while it is down: its letter is not meant for the search box. */
    private @Nullable Button opener;

    private boolean debugging;
    private boolean screenshotWanted;
    private boolean arrived;
    private boolean loadedOnce;
    private double clock;

    WorldStage(Launch launch, String world, Host host, Window window, Lettering lettering) {
        this.launch = launch;
        this.world = world;
        this.host = host;
        Settings.Graphics graphics = launch.settings().graphics();
        ViewMirror mirror = new ViewMirror();
        renderer = new WorldRenderer(window, mirror, name -> lettering.draw(name, NAME_TAG_PIXELS));
        renderer.setOptions(new RenderOptions(graphics.denseRender(), graphics.shadows(), graphics.motion()));
        visit = new Visit(launch, world, host, mirror, renderer, hud::tell);
        controls = new Controls(launch, visit, hud::tell);
        painter = new SlotPainter(visit.catalog, visit.belongings);
        debug = new DebugOverlay(window.graphicsCard(), visit.walker, visit.view);
        visit.start();
    }

    @Override
    public void handle(InputEvent event, @Nullable Object pointed) {
        if (launch.screenshot() != null || isFromOpener(event)) {
            return;
        }
        if (event instanceof InputEvent.Pressed pressed && !pressed.repeat() && shortcut(pressed.button())) {
            opener = pressed.button();
        } else if (panel != null) {
            panel.handle(event, pointed);
        } else if (arrived && event instanceof InputEvent.FocusLost) {
            open(help());
        } else if (arrived) {
            controls.handle(event);
        }
    }

    @Override
    public void advance(double seconds) {
        // A picture from the same camera is then the same picture.
        clock += launch.screenshot() == null ? seconds : 0;
        debug.countFrame(seconds);
        visit.advance(seconds, controls.takeIntent());
        loadedOnce |= isLoaded();
        if (!arrived && visit.view.assets() != null && visit.view.holds(visit.walker.pos())) {
            arrived = true;
            if (hud.notice().isEmpty()) {
                hud.tell(HelpPanel.keyOf(launch.settings(), Action.HELP) + " shows the keys. Escape frees the mouse.");
            }
        }
        OpenScreen screen = visit.belongings.screen();
        if (screen != null && !(panel instanceof ItemScreen)) {
            open(new ItemScreen(painter, titleOf(screen)));
        } else if (screen == null && panel instanceof ItemScreen) {
            panel = null;
        }
    }

    @Override
    public void drawScene() {
        if (showsProgressOnly()) {
            renderer.update();
        } else {
            drawWorld();
        }
    }

    void drawWorld() {
        Gaze gaze = visit.walker.gaze();
        Camera camera = new Camera(
                visit.walker.eye(),
                Math.toRadians(gaze.yaw()),
                Math.toRadians(gaze.pitch()),
                launch.screenshot() == null ? launch.settings().graphics().fieldOfView() : SCREENSHOT_FIELD_OF_VIEW);
        double dayTime = Objects.requireNonNullElse(launch.dayTime(), visit.view.dayTime());
        renderer.draw(new Shot(camera, dayTime, clock, visit.aim().outline(), visit.driver.player()));
    }

    @Override
    public void draw(Canvas canvas) {
        if (showsProgressOnly()) {
            canvas.fill(canvas.bounds(), Colors.GROUND);
            drawProgress(canvas, canvas.bounds().centred(360, 44), Pen.TITLE);
        } else if (panel == null) {
            hud.drawCrosshair(canvas, visit.hands.progress());
            hud.drawHotbar(canvas, painter, HelpPanel.keyOf(launch.settings(), Action.PALETTE) + " chooses a block");
            if (!loadedOnce) {
                Rect corner = new Rect(canvas.bounds().right() - 212, 8, 204, 48);
                canvas.fill(corner, Colors.PLATE);
                drawProgress(canvas, corner.inset(8), Pen.SMALL);
            }
        }
        if (debugging) {
            debug.draw(canvas, renderer.statistics(), visit.aim(), visit.sound.status());
        }
        if (panel != null) {
            panel.draw(canvas);
        }
        hud.drawNotices(canvas, visit.trouble());
    }

    @Override
    public boolean capturesMouse() {
        return !showsProgressOnly() && panel == null;
    }

    @Override
    public void close() {
        visit.close();
        renderer.close();
    }

    boolean isLoaded() {
        return visit.isReady() && visit.view.isLoaded();
    }

    /** Whether the screenshot key was pressed since the last call. */
    boolean takeScreenshotWish() {
        boolean wanted = screenshotWanted;
        screenshotWanted = false;
        return wanted;
    }

    private boolean showsProgressOnly() {
        return !arrived || launch.screenshot() != null;
    }

    private boolean isFromOpener(InputEvent event) {
        if ((event instanceof InputEvent.Released released && released.button().equals(opener))
                || (event instanceof InputEvent.Pressed pressed && !pressed.repeat())) {
            opener = null;
        }
        return opener != null && event instanceof InputEvent.Typed;
    }

    /** Acts on the keys that open and close things, and says whether this was one. */
    private boolean shortcut(Button button) {
        Action action = launch.settings().actionOf(button).orElse(null);
        // The palette's search box needs every key that writes.
        if (panel instanceof Palette && button.writes()) {
            return false;
        }
        boolean closes = panel instanceof ItemScreen
                ? action == Action.INVENTORY || action == Action.PALETTE
                : panel instanceof Palette && action == Action.PALETTE;
        if (button.equals(Button.ESCAPE) || action == Action.HELP || closes) {
            open(panel == null ? help() : null);
        } else if (action == Action.PALETTE && panel == null && controls.mayBuild()) {
            open(new Palette(painter, () -> open(null)));
        } else if (action == Action.DEBUG) {
            debugging = !debugging;
        } else if (action == Action.SCREENSHOT) {
            screenshotWanted = true;
        } else {
            return false;
        }
        return true;
    }

    private void open(@Nullable Panel next) {
        if (panel instanceof ItemScreen) {
            visit.belongings.closeScreen();
        }
        controls.releaseAll();
        panel = next;
    }

    private Panel help() {
        Map<String, Runnable> buttons = new LinkedHashMap<>();
        buttons.put("Resume", () -> open(null));
        buttons.put("Other worlds", () -> host.listWorlds(""));
        buttons.put("Quit", host::quit);
        List<String> about = List.of(
                "The world at " + launch.client().address() + " goes on while this is open.",
                "Settings: " + launch.settingsFile());
        return new HelpPanel(world, launch.settings(), about, buttons);
    }

    private String titleOf(OpenScreen screen) {
        Pos pos = screen.block();
        Shapes shapes = visit.view.shapes();
        BakedBlock block = pos == null || shapes == null
                ? null
                : shapes.table().blockOf(shapes.mirror().cell(pos.x(), pos.y(), pos.z()));
        if (block != null) {
            return visit.catalog.captionOfBlock(block.name());
        }
        return screen.layout() == null ? "Your slots" : screen.layout().name();
    }

    private void drawProgress(Canvas canvas, Rect room, Pen pen) {
        String doing = visit.isReady() ? "Loading " : "Connecting to ";
        canvas.text(doing + world, room.row(0, room.height() - 12), pen.centred());
        Widgets.bar(canvas, room.row(room.height() - 6, 6), renderer.progress());
    }
}
