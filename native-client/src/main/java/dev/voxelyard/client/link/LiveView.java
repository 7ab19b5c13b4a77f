package dev.voxelyard.client.link;

import dev.voxelyard.client.assets.Assets;
import dev.voxelyard.client.assets.Shapes;
import dev.voxelyard.client.render.WorldRenderer;
import dev.voxelyard.client.work.Inbox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.protocol.view.ViewMirror;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Steers the view stream after the camera, and keeps the mirror, the assets and the renderer in step with it. */
public final class LiveView {
    private static final int FRAMES_TO_ACKNOWLEDGE = 16;
    private static final long RETRY_NANOS = 2_000_000_000L;

    private final Calls calls;
    private final WorldFiles files;
    private final Inbox inbox;
    private final ViewMirror mirror;
    private final WorldRenderer renderer;
    private final int wantedRadius;
    private final DayClock clock = new DayClock();

    /** Null while the socket has no view. */
    private @Nullable ViewArea area;

    private boolean asking;
    private long handled;
    private long acknowledged;
    private @Nullable Assets assets;
    private String wantedHash = "";
    private String loadedHash = "";
    private boolean fetching;
    private long retryAt = System.nanoTime();
    private @Nullable String trouble;
    private int failures;

    public LiveView(
            Calls calls, WorldFiles files, Inbox inbox, ViewMirror mirror, WorldRenderer renderer, int wantedRadius) {
        this.calls = calls;
        this.files = files;
        this.inbox = inbox;
        this.mirror = mirror;
        this.renderer = renderer;
        this.wantedRadius = wantedRadius;
    }

    /** The socket has ended. What is held stays in sight until the next one starts a view. */
    public void lost() {
        area = null;
        asking = false;
        handled = 0;
        acknowledged = 0;
    }

    public void receive(ViewFrame frame) {
        mirror.apply(frame);
        renderer.accept(frame);
        if (frame instanceof ViewFrame.Header header) {
            wantedHash = header.assets();
        }
        if (++handled - acknowledged >= FRAMES_TO_ACKNOWLEDGE) {
            acknowledge();
        }
    }

    public void hear(String method, JsonNode params) {
        if (method.equals("view.time")) {
            clock.set(params);
        }
    }

    /** Starts or moves the view, and fetches assets that have changed. Call it in each frame while connected. */
    public void follow(Vec3 eye) {
        acknowledge();
        if (System.nanoTime() - retryAt < 0) {
            return;
        }
        int cx = columnOf(eye.x());
        int cz = columnOf(eye.z());
        if (!asking && (area == null || area.cx() != cx || area.cz() != cz)) {
            ask(cx, cz);
        }
        if (!fetching && !wantedHash.equals(loadedHash)) {
            fetchAssets(wantedHash);
        }
    }

    /** Null until the first have arrived. */
    public @Nullable Assets assets() {
        return assets;
    }

    public @Nullable Shapes shapes() {
        return assets == null ? null : new Shapes(mirror, assets.table());
    }

    /** Whether the column of a point has arrived. */
    public boolean holds(Vec3 point) {
        return mirror.columns().contains(ColumnKey.of(columnOf(point.x()), columnOf(point.z())));
    }

    public boolean isLoaded() {
        return area != null && assets != null && wantedHash.equals(loadedHash) && renderer.isLoaded();
    }

    public double dayTime() {
        return clock.now();
    }

    /** The radius that the server granted. */
    public int radius() {
        return area == null ? 0 : area.radius();
    }

    /** Why the view or the assets did not come at the last try. They are asked for again. */
    public Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    /** How many tries have failed in all. */
    public int failures() {
        return failures;
    }

    private void ask(int cx, int cz) {
        asking = true;
        List<Integer> center = List.of(cx, cz);
        calls.call(
                area == null ? "view.start" : "view.move",
                area == null
                        ? Map.of("version", ViewFrame.VERSION, "center", center, "radius", wantedRadius)
                        : Map.of("center", center),
                reply -> {
                    asking = false;
                    trouble = null;
                    area = new ViewArea(cx, cz, reply.path("radius").asInt());
                    renderer.follow(area);
                },
                refusal -> {
                    asking = false;
                    fail(refusal.detail());
                });
    }

    private void fetchAssets(String hash) {
        fetching = true;
        inbox.fetch(
                () -> Assets.load(files.assets(hash)),
                loaded -> {
                    fetching = false;
                    trouble = null;
                    loadedHash = hash;
                    assets = loaded;
                    renderer.setAssets(loaded);
                },
                failure -> {
                    fetching = false;
                    fail("The world's models cannot be fetched: " + failure.getMessage());
                });
    }

    private void fail(String cause) {
        trouble = cause;
        failures++;
        retryAt = System.nanoTime() + RETRY_NANOS;
    }

    private void acknowledge() {
        if (handled > acknowledged) {
            acknowledged = handled;
            calls.send("view.ack", Map.of("frames", handled));
        }
    }

    private static int columnOf(double coordinate) {
        return (int) Math.floor(coordinate / 16);
    }
}
