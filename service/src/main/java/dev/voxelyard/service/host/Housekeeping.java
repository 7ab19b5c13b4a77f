package dev.voxelyard.service.host;

import dev.voxelyard.engine.store.StoredWorld;
import dev.voxelyard.engine.store.WorldDirectory;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.packs.PacksChanged;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.EventListener;

/**
 * Looks after the open worlds in the background: checkpoints and eviction, closing idle worlds, keeping open those that
 * have boxes to keep loaded, and following changed packs. At shutdown it closes them all.
 */
final class Housekeeping implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);
    private static final Duration SHUTDOWN_PATIENCE = Duration.ofSeconds(10);
    private static final Duration IDLE_UNDER_PRESSURE = Duration.ofSeconds(2);
    private static final Duration REOPEN_PAUSE = Duration.ofSeconds(5);
    private static final int PAGE = 500;

    private final Worlds worlds;
    private final WorldDirectory directory;
    private final HostServices services;
    private final Set<String> keptOpen = ConcurrentHashMap.newKeySet();

    /** The worlds with a slow chore under way, so that such chores never pile up. */
    private final Set<String> busy = ConcurrentHashMap.newKeySet();

    private final AtomicBoolean reliefQueued = new AtomicBoolean();
    private final List<ScheduledFuture<?>> schedules = new CopyOnWriteArrayList<>();

    Housekeeping(Worlds worlds, WorldDirectory directory, HostServices services) {
        this.worlds = worlds;
        this.directory = directory;
        this.services = services;
    }

    @Override
    public void start() {
        List<StoredWorld> page = directory.list("", PAGE);
        while (!page.isEmpty()) {
            page.forEach(this::note);
            page = directory.list(page.get(page.size() - 1).settings().name(), PAGE);
        }
        ScheduledExecutorService timer = services.threads().timer();
        schedules.add(timer.scheduleWithFixedDelay(this::round, 1, 1, TimeUnit.SECONDS));
        schedules.add(timer.scheduleWithFixedDelay(this::reopenKept, 0, REOPEN_PAUSE.toSeconds(), TimeUnit.SECONDS));
        services.budget().onPressure(() -> {
            if (isRunning() && reliefQueued.compareAndSet(false, true)) {
                var unused = timer.schedule(this::round, 50, TimeUnit.MILLISECONDS);
            }
        });
    }

    @Override
    public void stop() {
        schedules.forEach(schedule -> schedule.cancel(false));
        schedules.clear();
        worlds.stop(SHUTDOWN_PATIENCE);
    }

    @Override
    public boolean isRunning() {
        return !schedules.isEmpty();
    }

    /** Stops once the web server has finished its requests, and before it closes the sockets. */
    @Override
    public int getPhase() {
        return WebServerApplicationContext.GRACEFUL_SHUTDOWN_PHASE - 1;
    }

    @EventListener
    void worldChanged(WorldChanged event) {
        note(event.world());
        reopenKept();
    }

    @EventListener
    void packsChanged(PacksChanged event) {
        for (WorldHost host : worlds.hosts()) {
            services.threads().elastic().execute(() -> followPacks(host));
        }
    }

    private void followPacks(WorldHost host) {
        String name = host.stored().settings().name();
        try {
            worlds.followPacks(host);
        } catch (RuntimeException e) {
            LOG.error("World {} could not follow its packs", name, e);
        }
    }

    private void note(StoredWorld world) {
        if (world.settings().keepLoaded().isEmpty()) {
            keptOpen.remove(world.settings().name());
        } else {
            keptOpen.add(world.settings().name());
        }
    }

    private void round() {
        reliefQueued.set(false);
        Duration idle = services.budget().needsRelief()
                ? IDLE_UNDER_PRESSURE
                : services.settings().idleTime();
        for (WorldHost host : worlds.hosts()) {
            host.upkeep();
            if (host.isIdleFor(idle)) {
                chore(host.stored().settings().name(), name -> worlds.unload(name, open -> open.retireIfIdleFor(idle)));
            }
        }
    }

    private void reopenKept() {
        for (String kept : keptOpen) {
            if (worlds.ifOpen(kept) == null && worlds.isHere(kept)) {
                // Another replica may have taken its boxes away meanwhile.
                chore(kept, name -> note(worlds.host(name).stored()));
            }
        }
    }

    private void chore(String name, Consumer<String> work) {
        if (!busy.add(name)) {
            return;
        }
        services.threads().elastic().execute(() -> {
            try {
                work.accept(name);
            } catch (RuntimeException e) {
                if (e instanceof ApiException refusal && refusal.code() == ErrorCode.WORLD_NOT_FOUND) {
                    keptOpen.remove(name);
                } else {
                    LOG.warn("World {} has boxes to keep loaded, but cannot open: {}", name, e.getMessage());
                }
            } finally {
                busy.remove(name);
            }
        });
    }
}
