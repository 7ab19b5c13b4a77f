package dev.voxelyard.client.app;

import dev.voxelyard.client.assets.Shapes;
import dev.voxelyard.client.audio.Ears;
import dev.voxelyard.client.audio.WorldSound;
import dev.voxelyard.client.items.Belongings;
import dev.voxelyard.client.items.Catalog;
import dev.voxelyard.client.items.Hands;
import dev.voxelyard.client.link.LiveView;
import dev.voxelyard.client.link.WorldFiles;
import dev.voxelyard.client.link.WorldLink;
import dev.voxelyard.client.render.WorldRenderer;
import dev.voxelyard.client.settings.Settings;
import dev.voxelyard.client.walk.Aim;
import dev.voxelyard.client.walk.Driver;
import dev.voxelyard.client.walk.Intent;
import dev.voxelyard.client.walk.Walker;
import dev.voxelyard.client.work.Inbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.protocol.api.WorldInfo;
import dev.voxelyard.protocol.client.VoxelyardException;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.protocol.view.ViewMirror;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;

/** One stay in a world: joins the connection to the view, the body, the slots and the sound, again after each loss. */
final class Visit implements WorldLink.Listener, AutoCloseable {
    /** Nobody watches a client that takes a screenshot, so it gives up after so many failures. */
    private static final int UNATTENDED_FAILURES = 5;

    private static final double LONGEST_FRAME_SECONDS = 0.25;

    final Walker walker = new Walker();
    final LiveView view;
    final Driver driver;
    final Belongings belongings;
    final Hands hands;
    final Catalog catalog;
    final WorldSound sound;

    private final Launch launch;
    private final Stage.Host host;
    private final Consumer<String> notices;
    private final Inbox inbox = new Inbox();
    private final WorldRenderer renderer;
    private final WorldLink link;

    /** Whether the walker has been somewhere, and so stays there when the connection comes back. */
    private boolean placed;
    /** Whether the socket is open, and it is settled who and where the user is. */
    private boolean ready;

    private String outage = "";
    private Aim aim = Aim.NOTHING;

    Visit(
            Launch launch,
            String world,
            Stage.Host host,
            ViewMirror mirror,
            WorldRenderer renderer,
            Consumer<String> notices) {
        this.launch = launch;
        this.host = host;
        this.notices = notices;
        this.renderer = renderer;
        WorldFiles files = new WorldFiles(launch.client(), world);
        link = new WorldLink(launch.client().world(world), inbox);
        view = new LiveView(link, files, inbox, mirror, renderer, launch.viewDistance());
        driver = new Driver(link, walker);
        belongings = new Belongings(link, notices);
        hands = new Hands(link, driver, notices);
        catalog = new Catalog(files, inbox);
        sound = new WorldSound(
                launch.screenshot() == null ? launch.settings().audio() : new Settings.Audio(false, 0, Map.of()),
                files::sound,
                warning -> inbox.execute(() -> notices.accept(warning)));
        Viewpoint viewpoint = launch.viewpoint();
        if (viewpoint != null) {
            walker.lookFrom(viewpoint.eye());
            walker.look(viewpoint.gaze());
            walker.setTraits(true, false);
            placed = true;
        }
    }

    void start() {
        link.open(this);
    }

    void advance(double seconds, Intent intent) {
        inbox.drain();
        if (!ready) {
            return;
        }
        view.follow(walker.eye());
        if (launch.screenshot() != null) {
            if (view.failures() >= UNATTENDED_FAILURES) {
                host.fail(new ClientFailure(view.trouble().orElse("The view does not load.")));
            }
            return;
        }
        catalog.follow(view.assets());
        Shapes shapes = view.shapes();
        if (shapes != null && (view.holds(walker.pos()) || walker.noclip())) {
            walker.advance(Math.min(seconds, LONGEST_FRAME_SECONDS), intent, shapes);
            driver.report();
            aim = Aim.of(walker, driver.reach(), shapes, renderer.bodies());
            hands.advance(seconds, aim);
        }
        sound.listenFrom(new Ears(walker.eye(), walker.velocity(), walker.gaze()));
    }

    boolean isReady() {
        return ready;
    }

    /** What keeps the world from being shown as it is, or nothing. */
    String trouble() {
        return outage.isEmpty() ? view.trouble().orElse("") : outage;
    }

    Aim aim() {
        return aim;
    }

    @Override
    public void connected(WorldInfo world) {
        outage = "";
        catalog.retryMissing();
        if (!placed) {
            walker.standIn(Objects.requireNonNullElse(world.spawn(), new Pos(0, world.maxY(), 0)));
        }
        if (!launch.signedIn() || launch.screenshot() != null) {
            begin();
            return;
        }
        driver.join(
                launch.playerName(),
                placed,
                player -> {
                    belongings.joined(player);
                    begin();
                },
                refusal -> {
                    notices.accept("You walk unseen, and cannot build. " + refusal.detail());
                    begin();
                });
    }

    @Override
    public void notified(String method, JsonNode params) {
        view.hear(method, params);
        driver.hear(method, params);
        belongings.hear(method, params);
        sound.hear(method, params);
        if (method.equals("player.removed")) {
            notices.accept("Your player was deleted, so you walk unseen.");
        }
    }

    @Override
    public void received(ViewFrame frame) {
        view.receive(frame);
    }

    @Override
    public void lost(String cause, int failures) {
        ready = false;
        outage = "Reconnecting… " + cause;
        aim = Aim.NOTHING;
        view.lost();
        driver.lost();
        hands.lost();
        belongings.forget();
        sound.silence();
        if (launch.screenshot() != null && failures >= UNATTENDED_FAILURES) {
            host.fail(new ClientFailure(cause));
        }
    }

    @Override
    public void refused(VoxelyardException refusal) {
        host.fail(ClientFailure.of(refusal, launch));
    }

    @Override
    public void close() {
        driver.flush();
        link.close();
        sound.close();
        inbox.close();
    }

    private void begin() {
        placed = true;
        ready = true;
    }
}
