package dev.voxelyard.client.audio;

import dev.voxelyard.client.settings.Settings;
import dev.voxelyard.client.work.Threads;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/**
 * Plays the speakers that a connection is told of. All OpenAL work is on a thread of its own, so a slow frame or a
 * dragged window never starves a sound. Without a device, or when disabled, it takes every call and stays silent.
 */
public final class WorldSound implements AutoCloseable {
    private static final long FEED_MILLIS = 15;

    private final BlockingQueue<Consumer<Mixer>> orders = new LinkedBlockingQueue<>();
    private final Thread thread;
    private volatile Ears ears = Ears.AT_ORIGIN;
    private volatile boolean running;
    private volatile String status = "off";

    /** {@code files} fetches a speaker's {@code url}, and may block. */
    public WorldSound(Settings.Audio settings, Function<String, byte[]> files, Consumer<String> warnings) {
        this(settings, files, warnings, AudioDevice::open);
    }

    WorldSound(
            Settings.Audio settings,
            Function<String, byte[]> files,
            Consumer<String> warnings,
            Supplier<Optional<AudioDevice>> devices) {
        running = settings.enabled();
        thread = Threads.daemons("sound").newThread(() -> run(settings, files, warnings, devices));
        if (running) {
            thread.start();
        }
    }

    /** Takes any notification of the socket, and acts on those about speakers. */
    public void hear(String method, JsonNode params) {
        if (running && method.startsWith("audio.")) {
            orders.add(mixer -> mixer.hear(method, params));
        }
    }

    public void listenFrom(Ears ears) {
        this.ears = ears;
    }

    /** Ends all voices. A new connection is told again of the speakers that still play. */
    public void silence() {
        if (running) {
            orders.add(Mixer::silence);
        }
    }

    /** A few words for the debug overlay. */
    public String status() {
        return status;
    }

    private void run(
            Settings.Audio settings,
            Function<String, byte[]> files,
            Consumer<String> warnings,
            Supplier<Optional<AudioDevice>> devices) {
        ExecutorService loader = Executors.newFixedThreadPool(3, Threads.daemons("sound-loader"));
        try (AudioDevice device = devices.get().orElse(null)) {
            if (device == null) {
                status = "no device";
            } else {
                play(new Mixer(new Clips(files, loader, warnings), settings, () -> System.nanoTime() / 1e9));
            }
        } finally {
            running = false;
            orders.clear();
            loader.shutdownNow();
        }
    }

    private void play(Mixer mixer) {
        try {
            while (running) {
                for (var order = orders.poll(FEED_MILLIS, TimeUnit.MILLISECONDS);
                        order != null;
                        order = orders.poll()) {
                    order.accept(mixer);
                }
                mixer.advance(ears);
                status = mixer.voices() + " playing";
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } finally {
            mixer.silence();
        }
    }

    @Override
    public void close() {
        running = false;
        try {
            thread.join(2000);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
