package dev.voxelyard.service.view;

import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.terrain.Generator;
import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.SerialExecutor;
import dev.voxelyard.service.host.WorldContent;
import dev.voxelyard.service.host.WorldHost;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A lit mirror of the committed cells that one world's viewers look at. Any thread may call it; the work happens on its
 * own serial executor, in <em>passes</em>. A pass takes all that the world has committed since the last, applies and
 * lights it once, and sends each viewer what its window allows. So the busier a world is, the more each pass merges.
 */
final class Scene {
    private static final Logger LOG = LoggerFactory.getLogger(Scene.class);

    private final WorldHost host;
    private final SceneServices services;
    private final Executor serial;
    private final Inbox inbox;
    private final ColumnLoader loader;
    private final SceneEntities entities;
    private final AtomicBoolean passQueued = new AtomicBoolean();
    private final Map<ViewClient, Viewer> viewers = new LinkedHashMap<>();

    private @Nullable Pos spawn;
    private @Nullable Generator generator;
    private @Nullable SceneColumns columns;
    private @Nullable Shown shown;
    private volatile @Nullable ApiException closed;

    Scene(WorldHost host, SceneServices services) {
        this.host = host;
        this.services = services;
        this.entities = new SceneEntities(services.budget(), this::wake);
        this.serial = new SerialExecutor(services.pool());
        this.inbox = new Inbox(services.budget(), services.maxBacklogBytes(), this::wake);
        this.loader = new ColumnLoader(host, inbox, services.budget(), services.timer(), this::wake);
    }

    /** Starts to watch the world, which keeps it open until {@link #close}. */
    void open() {
        entities.watch(host);
        var unused = host.watch(inbox).whenComplete((outcome, problem) -> {
            if (problem == null) {
                inbox.started(outcome.value());
            } else {
                inbox.closed(reasonOf(problem instanceof CompletionException ? problem.getCause() : problem));
            }
        });
    }

    /** Starts a client's view, or starts it afresh; with no centre, at the spawn point. */
    CompletableFuture<ViewArea> start(ViewClient client, @Nullable Long center, int radius) {
        return command(() -> {
            long key = center != null ? center : ColumnKey.ofCell(spawn().x(), spawn().z());
            ViewArea area = new ViewArea(ColumnKey.x(key), ColumnKey.z(key), radius);
            Viewer viewer = viewers.computeIfAbsent(
                    client,
                    absent -> new Viewer(client, area, host.hold(client.origin().newTerrain()), services::isInWorld));
            viewer.reset();
            viewer.moveTo(area);
            return area;
        });
    }

    /** Moves a view that has started; with no radius, it keeps the one it has. */
    CompletableFuture<ViewArea> move(ViewClient client, long center, @Nullable Integer radius) {
        return command(() -> {
            Viewer viewer = Objects.requireNonNull(viewers.get(client));
            int reach = radius != null ? radius : viewer.area().radius();
            viewer.moveTo(new ViewArea(ColumnKey.x(center), ColumnKey.z(center), reach));
            return viewer.area();
        });
    }

    /** Ends a client's view. No frame follows the completion. */
    CompletableFuture<@Nullable Void> stop(ViewClient client) {
        return CompletableFuture.runAsync(
                () -> {
                    Viewer viewer = viewers.remove(client);
                    if (viewer != null) {
                        viewer.leave(columns);
                    }
                },
                serial);
    }

    /** Lets go of the world and of all memory, once the calls before this one are done. */
    void close() {
        serial.execute(() -> end(new ApiException(ErrorCode.UNAVAILABLE, "The view has ended. Start it again.")));
    }

    boolean isClosed() {
        return closed != null;
    }

    /** Has a pass run soon. */
    void wake() {
        if (passQueued.compareAndSet(false, true)) {
            serial.execute(this::runPass);
        }
    }

    private CompletableFuture<ViewArea> command(Supplier<ViewArea> work) {
        return CompletableFuture.supplyAsync(
                () -> {
                    ApiException reason = closed;
                    if (reason != null) {
                        throw reason;
                    }
                    wake();
                    return work.get();
                },
                serial);
    }

    private void runPass() {
        passQueued.set(false);
        Inbox.News news = inbox.take();
        try {
            if (news.closed() != null) {
                end(news.closed());
            } else if (news.content() != null) {
                pass(news, news.content());
            }
        } catch (RuntimeException | Error e) {
            end(reasonOf(e));
        }
    }

    private void pass(Inbox.News news, WorldContent content) {
        SceneColumns lit = columnsFor(news, content);
        ViewFrame.Header header = show(content, lit);
        viewers.values().forEach(viewer -> viewer.aim(lit));
        lit.apply(news.changeSets());
        loader.admit(news, lit);
        Changes changes = lit.takeChanges();
        Set<Long> changedEntities = entities.takeChanges();
        for (Viewer viewer : viewers.values()) {
            viewer.entities.note(changedEntities, entities, viewer.area());
            if (viewer.send(changes, lit, entities, header, news.revision())) {
                wake();
            }
            loader.request(viewer, lit);
        }
    }

    /** The scene's columns; new and empty ones at first, after change sets were lost, and for a new generator. */
    private SceneColumns columnsFor(Inbox.News news, WorldContent content) {
        if (columns != null && news.overflowed()) {
            LOG.info("The views of world {} fell behind its edits, and start afresh", name());
            dropColumns();
            viewers.values().forEach(Viewer::resynchronise);
        }
        Generator current = host.generator();
        if (columns != null && !current.equals(generator)) {
            dropColumns();
            viewers.values().forEach(Viewer::resynchronise);
        }
        if (columns == null) {
            generator = current;
            columns = new SceneColumns(host.height(), content.blocks(), current, services.budget());
        }
        return columns;
    }

    @SuppressWarnings("ReferenceEquality") // Content is large, and a change of packs makes a new object.
    private ViewFrame.Header show(WorldContent content, SceneColumns lit) {
        if (shown == null || shown.content() != content) {
            lit.setBlocks(content.blocks());
            shown = new Shown(
                    content,
                    new ViewFrame.Header(
                            false, host.height(), spawn(), services.assets().apply(content)));
        }
        return shown.header();
    }

    private Pos spawn() {
        if (spawn == null) {
            spawn = host.generator().spawn();
        }
        return spawn;
    }

    private void end(ApiException reason) {
        if (closed != null) {
            return;
        }
        closed = reason;
        host.unwatch(inbox);
        host.unwatch(entities);
        entities.release();
        inbox.closed(reason);
        dropColumns();
        for (Viewer viewer : viewers.values()) {
            viewer.leave(null);
            viewer.client.end().accept(reason);
        }
        viewers.clear();
    }

    private void dropColumns() {
        if (columns != null) {
            columns.close();
            columns = null;
        }
    }

    private ApiException reasonOf(@Nullable Throwable problem) {
        if (problem instanceof ApiException known) {
            return known;
        }
        LOG.error("The views of world {} failed", name(), problem);
        return new ApiException(ErrorCode.INTERNAL, "The view failed, and the server's log says why. Connect again.");
    }

    private String name() {
        return host.stored().settings().name();
    }

    private record Shown(WorldContent content, ViewFrame.Header header) {}
}
