package dev.voxelyard.client.render;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Files that are fetched in the background when first asked for, and then put on the graphics card.
 *
 * @param <F> a fetched file
 * @param <T> what is made of it
 */
final class Downloads<F, T> {
    private static final Duration RETRY = Duration.ofSeconds(5);

    private final Executor background;
    private final Fetcher<F> fetcher;
    private final Function<F, T> upload;
    private final Map<String, CompletableFuture<F>> fetching = new HashMap<>();
    private final Map<String, T> ready = new HashMap<>();
    private final Set<String> missing = new HashSet<>();

    /** By name: the {@link System#nanoTime} of the last failure that may pass. */
    private final Map<String, Long> failed = new HashMap<>();

    Downloads(Executor background, Fetcher<F> fetcher, Function<F, T> upload) {
        this.background = background;
        this.fetcher = fetcher;
        this.upload = upload;
    }

    /** Null until it is here, and for good if the server has none. */
    @Nullable
    T get(String name) {
        T found = ready.get(name);
        Long failure = failed.get(name);
        if (found == null
                && !missing.contains(name)
                && (failure == null || System.nanoTime() - failure > RETRY.toNanos())) {
            fetching.computeIfAbsent(name, this::start);
        }
        return found;
    }

    /** Takes what has arrived. */
    void update() {
        for (Map.Entry<String, CompletableFuture<F>> download :
                Map.copyOf(fetching).entrySet()) {
            if (download.getValue().isDone()) {
                fetching.remove(download.getKey());
                take(download.getKey(), download.getValue());
            }
        }
    }

    boolean isIdle() {
        return fetching.isEmpty();
    }

    Collection<T> all() {
        return ready.values();
    }

    private CompletableFuture<F> start(String name) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return fetcher.fetch(name);
                    } catch (IOException failure) {
                        throw new CompletionException(failure);
                    }
                },
                background);
    }

    private void take(String name, CompletableFuture<F> download) {
        try {
            ready.put(name, upload.apply(download.join()));
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof FileNotFoundException) {
                missing.add(name);
            } else {
                failed.put(name, System.nanoTime());
            }
        }
    }

    interface Fetcher<F> {
        F fetch(String name) throws IOException;
    }
}
