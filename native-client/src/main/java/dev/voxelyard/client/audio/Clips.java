package dev.voxelyard.client.audio;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;

/** Fetches sound files off the caller's thread, and keeps those that were played most lately. */
final class Clips {
    private static final long MOST_BYTES = 64L << 20;

    private final Function<String, byte[]> files;
    private final Executor loader;
    private final Consumer<String> warnings;
    private final Map<Key, CompletableFuture<Optional<Clip>>> held = new LinkedHashMap<>(16, 0.75f, true);

    /** {@code files} takes a speaker's {@code url}. */
    Clips(Function<String, byte[]> files, Executor loader, Consumer<String> warnings) {
        this.files = files;
        this.loader = loader;
        this.warnings = warnings;
    }

    /** Empty for a file that cannot be played. It fails if the file could not be fetched, which is tried again. */
    CompletableFuture<Optional<Clip>> get(String url, boolean streamed) {
        held.values().removeIf(CompletableFuture::isCompletedExceptionally);
        trim();
        return held.computeIfAbsent(
                new Key(url, streamed), key -> CompletableFuture.supplyAsync(() -> load(key), loader));
    }

    private Optional<Clip> load(Key key) {
        byte[] file = files.apply(key.url);
        try {
            return Optional.of(Clip.of(file, key.streamed));
        } catch (IllegalArgumentException unplayable) {
            warnings.accept("The sound " + key.url + " cannot be played: " + unplayable.getMessage());
            return Optional.empty();
        }
    }

    private void trim() {
        long total = held.values().stream().mapToLong(Clips::bytes).sum();
        for (var oldest = held.values().iterator(); total > MOST_BYTES && oldest.hasNext(); oldest.remove()) {
            total -= bytes(oldest.next());
        }
    }

    private static long bytes(CompletableFuture<Optional<Clip>> clip) {
        return clip.isDone() && !clip.isCompletedExceptionally()
                ? clip.join().map(Clip::bytes).orElse(0)
                : 0;
    }

    private record Key(String url, boolean streamed) {}
}
