package dev.voxelyard.service.worlds;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Height;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.store.Receipt;
import dev.voxelyard.engine.world.BatchTooLarge;
import dev.voxelyard.engine.world.ExpectationFailed;
import dev.voxelyard.engine.world.RuleViolation;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.service.access.Caller;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import dev.voxelyard.service.api.IdempotencyKey;
import dev.voxelyard.service.api.Reply;
import dev.voxelyard.service.host.Operation;
import dev.voxelyard.service.host.Origin;
import dev.voxelyard.service.host.Outcome;
import dev.voxelyard.service.host.WorldHost;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One caller's request to one open world, whose role has been checked. REST and WebSocket both make these. */
public final class WorldCall {
    private final WorldHost host;
    private final Caller caller;
    private final Origin origin;
    private final IdempotencyKey key;
    private final WorldCalls calls;

    WorldCall(WorldHost host, Caller caller, Origin origin, IdempotencyKey key, WorldCalls calls) {
        this.host = host;
        this.caller = caller;
        this.origin = origin;
        this.key = key;
        this.calls = calls;
    }

    public WorldHost host() {
        return host;
    }

    public Caller caller() {
        return caller;
    }

    public Origin origin() {
        return origin;
    }

    public BlockTable blocks() {
        return host.content().blocks();
    }

    /** Refuses a box that is past the limits, or reaches above or below the world. */
    public CellBox checked(CellBox box) {
        calls.limits().checkBox(box);
        Height height = host.height();
        if (box.minY() < height.minY() || box.maxY() > height.maxY()) {
            throw new ApiException(
                    ErrorCode.OUT_OF_BOUNDS,
                    "y = " + (box.minY() < height.minY() ? box.minY() : box.maxY())
                            + " lies outside the world, whose layers run from " + height.minY() + " to " + height.maxY()
                            + ".");
        }
        return box;
    }

    /** As {@link #checked(CellBox)}, for cells to write: they must also lie in the box that the caller is confined to. */
    public CellBox writable(CellBox box) {
        origin.confinement().require(checked(box));
        return box;
    }

    public Pos checked(Pos pos) {
        checked(CellBox.of(pos));
        return pos;
    }

    /** Runs {@code body} on the writer with some columns loaded, and completes once what it saw is committed. */
    public <T extends @Nullable Object> CompletableFuture<Outcome<T>> run(LongSet columns, Function<World, T> body) {
        return host.submit(new Operation<>(origin, columns, body));
    }

    /** As {@link #run}, for a brief read that runs no script. */
    public <T extends @Nullable Object> CompletableFuture<Outcome<T>> glance(LongSet columns, Function<World, T> body) {
        return host.glance(new Operation<>(origin, columns, body));
    }

    /**
     * Makes a write, or gives the first reply if the call's idempotency key has been used.
     *
     * @param plan checks the request and says what to do; a repeat does not get that far
     */
    public <T extends @Nullable Object, R> CompletableFuture<Reply<R>> write(int status, Supplier<Write<T, R>> plan) {
        return writeInSteps(status, () -> CompletableFuture.completedFuture(plan.get()));
    }

    /** As {@link #write}, for a plan that has work of its own to wait for. */
    public <T extends @Nullable Object, R> CompletableFuture<Reply<R>> writeInSteps(
            int status, Supplier<CompletableFuture<Write<T, R>>> plan) {
        return calls.idempotency().once(key, () -> {
            calls.budget().requireRoom();
            return planned(plan).thenCompose(write -> submit(status, write));
        });
    }

    /** A plan that names a block which the packs make on request is made again once the world has that block. */
    private <P> P planned(Supplier<P> plan) {
        Set<String> asked = new HashSet<>();
        while (true) {
            try {
                return plan.get();
            } catch (ApiException refusal) {
                String name = UnknownName.behind(refusal).orElse(null);
                if (name == null || !asked.add(name) || !calls.worlds().addForm(host, name)) {
                    throw refusal;
                }
            }
        }
    }

    private <T extends @Nullable Object, R> CompletableFuture<Reply<R>> submit(int status, Write<T, R> write) {
        Function<Outcome<T>, Reply<R>> reply =
                outcome -> calls.json().reply(status, write.reply().apply(outcome));
        Function<Outcome<T>, Receipt> receipt =
                key.isPresent() ? outcome -> key.receipt(reply.apply(outcome)).orElseThrow() : null;
        Function<World, T> body = world -> {
            try {
                return write.body().apply(world);
            } catch (RuleViolation e) {
                throw new ApiException(ErrorCode.NOT_POSSIBLE, e.getMessage() + ".", e);
            } catch (BatchTooLarge e) {
                throw new ApiException(ErrorCode.LIMIT_EXCEEDED, e.getMessage() + ".", e);
            } catch (ExpectationFailed e) {
                throw new ApiException(ErrorCode.EXPECTATION_FAILED, e.getMessage() + ". Nothing was changed.", e);
            }
        };
        return host.submit(new Operation<>(origin, write.columns(), body, receipt))
                .thenApply(reply);
    }

    /**
     * A write that is ready for the writer.
     *
     * @param body runs on the writer; if it throws, all that it wrote is undone
     * @param reply makes the reply's body off the writer, perhaps twice, so it must not read the world
     */
    public record Write<T extends @Nullable Object, R>(
            LongSet columns, Function<World, T> body, Function<Outcome<T>, R> reply) {}
}
