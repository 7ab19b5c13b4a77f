package dev.voxelyard.service.history;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.voxelyard.service.host.HostThreads;
import dev.voxelyard.service.host.SerialExecutor;
import dev.voxelyard.service.host.WorldHost;
import dev.voxelyard.service.worlds.WorldCall;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.LongFunction;
import org.springframework.stereotype.Component;

/**
 * Where journals are read. A world's readers take turns, so it has one change set unpacked at a time however many ask,
 * and they use no thread that a writer or another world waits for.
 */
@Component
final class JournalWork {
    private final LoadingCache<WorldHost, Executor> turns;

    JournalWork(HostThreads threads) {
        turns = Caffeine.newBuilder().weakKeys().build(host -> new SerialExecutor(threads.elastic()));
    }

    Executor of(WorldCall call) {
        return turns.get(call.host());
    }

    /** Runs work once the caller's earlier calls are committed. It is given the world's revision by then. */
    <T> CompletableFuture<T> afterCommitted(WorldCall call, LongFunction<T> work) {
        return call.run(LongSet.of(), world -> true).thenApplyAsync(seen -> work.apply(seen.revision()), of(call));
    }
}
