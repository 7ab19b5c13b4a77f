package dev.voxelyard.service.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.ColumnKey;
import dev.voxelyard.protocol.view.ViewArea;
import dev.voxelyard.protocol.view.ViewFrame;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.host.HostThreads;
import dev.voxelyard.service.host.MemoryBudget;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.testing.Call;
import dev.voxelyard.service.testing.TestService;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A scene on a real world, with a budget of its own, that works only while the test waits for a frame. */
class SceneTest {
    private static final long BUDGET_BYTES = 1L << 30;
    private static final long BACKLOG_BYTES = 1_000;
    private static final ViewArea NEAR = new ViewArea(0, 0, 1);

    private final TestService service = TestService.shared();
    private final WatchedWorld world = WatchedWorld.create(service, Map.of("generator", "flat", "maxY", 31));
    private final MemoryBudget budget = new MemoryBudget(BUDGET_BYTES);
    private final BlockingQueue<Runnable> work = new LinkedBlockingQueue<>();
    private final Deque<byte[]> frames = new ArrayDeque<>();
    private final AtomicInteger refusalsLeft = new AtomicInteger();
    private final AtomicInteger generated = new AtomicInteger();
    private final Window window = new Window(frames::add);
    private final ViewClient client =
            new ViewClient(window, new Origin("test", this::newTerrain, null), 16, reason -> {});
    private final Scene scene = new Scene(
            world.host(),
            new SceneServices(
                    work::add,
                    service.bean(HostThreads.class).timer(),
                    budget,
                    content -> "assets",
                    1_000_000,
                    BACKLOG_BYTES));
    private final ViewReader reader = new ViewReader(this::nextFrame, handled -> {
        if (window.acknowledge(handled)) {
            scene.wake();
        }
    });

    @BeforeEach
    void open() {
        scene.open();
    }

    @AfterEach
    void aClosedSceneHasGivenAllItsMemoryBack() {
        scene.close();
        workUntil(scene::isClosed);

        assertThat(budget.used()).isZero();
    }

    @Test
    void aSceneThatFallsBehindKeepsABoundedBacklogAndStartsAfresh() {
        show(NEAR);
        long before = budget.used();

        for (int x = -10; x < 10; x++) {
            world.set(x, 9, 0, "base:lamp");
        }

        assertThat(budget.used() - before).isBetween(1L, BACKLOG_BYTES);
        assertThat(((ViewFrame.Header) reader.next()).reset()).isTrue();
        reader.readUntilComplete(NEAR);
        world.assertShownBy(reader);
    }

    @Test
    void snapshotsThatWaitWhileTheWorldChangesAreBroughtUpToDateOrTakenAgain() {
        show(NEAR);
        for (int edits : new int[] {2, 20}) {
            ViewArea area = new ViewArea(edits * 5, 0, 0);
            CellBox around = new CellBox(16 * area.cx() - 16, 0, -16, 16 * area.cx() + 31, 0, 31);
            world.fill(around, "base:sand");
            // With the writer held, the scene asks for the columns, which the fill has loaded, but cannot get them yet.
            CompletableFuture<Boolean> gate = new CompletableFuture<>();
            var unused =
                    world.host().submit(new Operation<>(Origin.internal("test"), LongSet.of(), held -> gate.join()));
            workUntil(scene.move(client, ColumnKey.of(area.cx(), 0), 0)::isDone);
            gate.complete(true);

            for (int i = 0; i < edits; i++) {
                world.set(16 * area.cx() + 3, 5 + i, 3, "base:lamp");
            }

            reader.readUntilComplete(area);
            world.assertShownBy(reader);
        }
    }

    @Test
    void columnsThatNobodySeesAreDropped() {
        show(NEAR);
        long oneView = budget.used();

        for (int cx = 10; cx <= 50; cx += 10) {
            var unused = scene.move(client, ColumnKey.of(cx, 0), null);
            reader.readUntilComplete(new ViewArea(cx, 0, 1));
        }
        assertThat(budget.used()).isPositive().isEqualTo(oneView);

        workUntil(scene.stop(client)::isDone);
        assertThat(budget.used()).isZero();
    }

    @Test
    void refusedLoadsAreTriedAgain() {
        refusalsLeft.set(3);

        show(NEAR);

        assertThat(refusalsLeft).hasNegativeValue();
        assertThat(reader.mirror.columns()).hasSize(9);
    }

    @Test
    void nothingLoadsWhileTheMemoryBudgetIsNearlySpent() {
        budget.charge(BUDGET_BYTES / 5 * 4);
        var unused = scene.start(client, ColumnKey.of(0, 0), 1);
        assertThat(reader.next()).isInstanceOf(ViewFrame.Header.class);
        workOnce();
        assertThat(generated).hasValue(0);

        budget.charge(-BUDGET_BYTES / 5 * 4);

        assertThat(reader.readUntilComplete(NEAR)).hasSize(9);
    }

    @Test
    void aClientThatDoesNotAcknowledgeIsSentOneWindowAndCausesFewLoads() {
        ViewArea wide = new ViewArea(0, 0, 16);
        var unused = scene.start(client, ColumnKey.of(0, 0), wide.radius());
        workUntil(() -> !window.isOpen());
        world.set(0, 9, 0, "base:lamp");
        workOnce();

        assertThat(frames).hasSize(Window.MAX_FRAMES);
        assertThat(generated).hasValueLessThan(wide.columns().size() / 4);
    }

    @Test
    void twoViewersShareTheirColumnsAndEncodedSections() {
        show(NEAR);
        long oneView = budget.used();
        List<byte[]> second = new ArrayList<>();

        var unused =
                scene.start(new ViewClient(new Window(second::add), Origin.internal("test"), 16, reason -> {}), 0L, 1);
        workUntil(() -> second.size() == 1 + 9 + 1);

        assertThat(budget.used()).isEqualTo(oneView);
    }

    private void show(ViewArea area) {
        var unused = scene.start(client, ColumnKey.of(area.cx(), area.cz()), area.radius());
        reader.readUntilComplete(area);
    }

    private void newTerrain(int columns) {
        if (refusalsLeft.getAndDecrement() > 0) {
            throw new ApiException(ErrorCode.OVERLOADED, "Not now.");
        }
        generated.addAndGet(columns);
    }

    private byte[] nextFrame() {
        workUntil(() -> !frames.isEmpty());
        return frames.remove();
    }

    private void workUntil(BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            workOnce();
        }
    }

    private void workOnce() {
        try {
            Runnable task = work.poll(Call.PATIENCE.toSeconds(), TimeUnit.SECONDS);
            assertThat(task).as("work for the scene").isNotNull();
            task.run();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
