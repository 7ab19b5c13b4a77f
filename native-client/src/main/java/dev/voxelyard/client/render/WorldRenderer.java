package dev.voxelyard.client.render;

import dev.voxelyard.client.assets.Assets;
import dev.voxelyard.client.assets.BlockModel.Layer;
import dev.voxelyard.client.assets.Image;
import dev.voxelyard.client.assets.Shapes;
import dev.voxelyard.client.mesh.MeshScheduler;
import dev.voxelyard.client.mesh.SlabMesh;
import dev.voxelyard.client.mesh.Vertices;
import dev.voxelyard.client.window.Window;
import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.protocol.view.ViewMirror;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Draws the sky, the land and the entities of one mirrored world into a window. */
public final class WorldRenderer implements AutoCloseable {
    /** In how many steps the sun crosses a day. Each has the shadows drawn again. */
    private static final int DAY_STEPS = 2880;

    private static final int DAY_STEPS_IN_SOFTWARE = 96;

    private final Window window;
    private final ViewMirror mirror;
    private final MeshScheduler scheduler;
    private final NameTags nameTags;
    private final int daySteps;
    private final Terrain terrain = new Terrain();
    private final Halos halos = new Halos();
    private final Sky sky = new Sky();
    private final ShadowMap shadows = new ShadowMap();
    private final ClimateMap climate = new ClimateMap();
    private final Outline outline = new Outline();
    private final EntityTracks tracks = new EntityTracks();
    private final LongOpenHashSet meshedColumns = new LongOpenHashSet();
    private RenderOptions options = RenderOptions.DEFAULT;
    private @Nullable Outfit outfit;
    private List<Figure> figures = List.of();
    private long ownPlayer = -1;
    private int drawnSlabs;
    private long drawnQuads;

    /** {@code lettering} draws a player's name in white on a transparent ground. */
    public WorldRenderer(Window window, ViewMirror mirror, Function<String, Image> lettering) {
        this.window = window;
        this.mirror = mirror;
        scheduler = new MeshScheduler(mirror);
        nameTags = new NameTags(lettering);
        daySteps = window.isSoftware() ? DAY_STEPS_IN_SOFTWARE : DAY_STEPS;
    }

    /** Takes note of a frame, right after the mirror has applied it. */
    public void accept(ViewFrame frame) {
        scheduler.accept(frame);
        if (frame instanceof ViewFrame.Header header && header.reset()) {
            // The land stays in the picture until the view has come again.
            tracks.clear();
        } else if (frame instanceof ViewFrame.FullColumn column) {
            climate.put(column, mirror.columns());
        } else if (frame instanceof ViewFrame.Unload unload) {
            LongOpenHashSet unloaded = new LongOpenHashSet(unload.columns());
            keep(column -> !unloaded.contains(column));
        } else if (frame instanceof ViewFrame.Complete) {
            keep(mirror.columns()::contains);
        } else if (frame instanceof ViewFrame.EntityChanges changes) {
            tracks.accept(changes, mirror.entities(), millis());
        }
    }

    /** Until the first call, only the sky is drawn. */
    public void setAssets(Assets assets) {
        // The old meshes name the old atlas's tiles.
        keep(column -> false);
        if (outfit != null) {
            outfit.close();
        }
        outfit = new Outfit(new Shapes(mirror, assets.table()), new Atlas(assets), new Figures(assets, mirror));
        scheduler.configure(assets.table(), options.dense());
    }

    public void setOptions(RenderOptions next) {
        if (outfit != null && next.dense() != options.dense()) {
            scheduler.configure(outfit.shapes().table(), next.dense());
        }
        options = next;
    }

    /** Takes the view that the server was asked for, with the radius that it granted. */
    public void follow(ViewArea view) {
        scheduler.follow(view);
    }

    /** Takes the meshes and models that have become ready, and moves the entities on. {@link #draw} begins with it. */
    public void update() {
        for (SlabMesh mesh : scheduler.poll()) {
            terrain.put(mesh);
            halos.put(mesh.place(), mesh.lamps());
            meshedColumns.add(mesh.place().column());
            shadows.invalidate();
        }
        figures = tracks.figuresAt(millis(), ownPlayer);
        if (outfit != null) {
            outfit.figures().prepare(figures);
        }
    }

    /** Draws over the whole window. It leaves the depth test and culling off, and blending by alpha on. */
    public void draw(Shot shot) {
        ownPlayer = shot.ownPlayer();
        update();
        GL33C.glDisable(GL33C.GL_SCISSOR_TEST);
        GL33C.glDisable(GL33C.GL_BLEND);
        GL33C.glEnable(GL33C.GL_CULL_FACE);
        GL33C.glEnable(GL33C.GL_DEPTH_TEST);
        GL33C.glDepthFunc(GL33C.GL_LEQUAL);
        GL33C.glDepthMask(true);
        Scene scene = sceneOf(shot);
        GL33C.glViewport(0, 0, window.pixelWidth(), window.pixelHeight());
        GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT | GL33C.GL_DEPTH_BUFFER_BIT);
        climate.bind();

        List<Map<Layer, LayerBuffer>> seen = terrain.seenFrom(scene.viewpoint());
        drawnSlabs = seen.size();
        drawnQuads = 0;
        drawLand(seen, Layer.OPAQUE, scene);
        drawLand(seen, Layer.CUTOUT, scene);
        if (outfit != null) {
            outfit.figures().draw(figures, scene);
        }
        GL33C.glDepthMask(false);
        // After the solid things, so that only the pixels that show it are shaded.
        sky.draw(scene);

        GL33C.glDisable(GL33C.GL_CULL_FACE);
        GL33C.glEnable(GL33C.GL_BLEND);
        GL33C.glBlendFunc(GL33C.GL_SRC_ALPHA, GL33C.GL_ONE_MINUS_SRC_ALPHA);
        drawLand(seen, Layer.TRANSLUCENT, scene);
        nameTags.draw(figures, scene.viewpoint());
        halos.draw(scene);
        outline.draw(shot.selection(), scene.viewpoint());
        GL33C.glDepthMask(true);
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0);
    }

    /** The entities as they were last shown, but for the player's own. */
    public List<Body> bodies() {
        return figures.stream().map(Figure::body).toList();
    }

    /** Whether the whole view has arrived, and the next frame shows all of it as the mirror has it. */
    public boolean isLoaded() {
        return outfit != null && scheduler.isSettled() && outfit.figures().isIdle();
    }

    /** The share of the view's columns that can be drawn, from 0 to 1. */
    public double progress() {
        List<Long> columns = scheduler.view().columns();
        return isLoaded()
                ? 1
                : (double) columns.stream()
                                .mapToLong(key -> key)
                                .filter(meshedColumns::contains)
                                .count()
                        / columns.size();
    }

    public Statistics statistics() {
        long quads = terrain.quads();
        return new Statistics(
                mirror.columns().size(),
                terrain.slabs(),
                scheduler.waitingSlabs(),
                drawnSlabs,
                quads,
                drawnQuads,
                figures.size(),
                quads * Vertices.INTS_IN_A_QUAD * Integer.BYTES);
    }

    @Override
    public void close() {
        scheduler.close();
        if (outfit != null) {
            outfit.close();
        }
        terrain.close();
        halos.close();
        sky.close();
        shadows.close();
        climate.close();
        outline.close();
        nameTags.close();
    }

    /** Brings the shadows up to date too. */
    private Scene sceneOf(Shot shot) {
        Camera camera = shot.camera();
        Daylight daylight = Daylight.at(Math.rint(shot.dayTime() * daySteps) / daySteps);
        int radius = scheduler.view().radius();
        shadows.update(camera.eye(), options.shadows() ? 16 * radius : 0, daylight.direction(), sun -> {
            if (outfit != null) {
                terrain.drawShadows(sun, outfit.atlas());
            }
        });
        Viewpoint viewpoint = Viewpoint.of(camera, (float) window.pixelWidth() / window.pixelHeight());
        boolean submerged = outfit != null && outfit.shapes().isLiquidAt(camera.eye());
        return new Scene(viewpoint, daylight, shadows, shot.seconds(), options.motion(), submerged, radius);
    }

    private void drawLand(List<Map<Layer, LayerBuffer>> seen, Layer layer, Scene scene) {
        if (outfit != null) {
            drawnQuads += terrain.draw(seen, layer, scene, outfit.atlas());
        }
    }

    private void keep(LongPredicate columns) {
        if (meshedColumns.removeIf(columns.negate())) {
            terrain.keep(columns);
            halos.keep(columns);
            shadows.invalidate();
        }
    }

    private static double millis() {
        return System.nanoTime() / 1e6;
    }

    /** All that depends on the hash of the assets. */
    private record Outfit(Shapes shapes, Atlas atlas, Figures figures) {
        void close() {
            atlas.close();
            figures.close();
        }
    }
}
