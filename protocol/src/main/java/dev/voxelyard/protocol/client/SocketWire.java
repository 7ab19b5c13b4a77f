package dev.voxelyard.protocol.client;

import java.io.ByteArrayOutputStream;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Whole messages over the JDK's WebSocket, which gives them in parts and takes only one at a time. */
final class SocketWire implements WebSocket.Listener {
    /** JDK 17 garbles a frame of more than 32 MiB, so a long message goes in fragments. */
    private static final int FRAGMENT_CHARS = 1 << 20;

    private static final Duration TICK = Duration.ofMillis(250);
    private static final Duration LONGEST_PING_INTERVAL = Duration.ofSeconds(20);
    private static final Duration CLOSE_GRACE = Duration.ofSeconds(5);

    private final Duration timeout;
    private final Consumer<String> texts;
    private final Consumer<byte[]> frames;
    private final BiConsumer<Integer, String> ended;
    private final Silence silence = new Silence();
    private final CompletableFuture<WebSocket> opened = new CompletableFuture<>();
    private final Queue<Function<WebSocket, CompletableFuture<WebSocket>>> outgoing = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean sending = new AtomicBoolean();
    private StringBuilder text = new StringBuilder();
    private ByteArrayOutputStream binary = new ByteArrayOutputStream();
    private volatile boolean delivering;
    private volatile boolean endedWithPong;
    private volatile boolean over;

    SocketWire(Duration timeout, Consumer<String> texts, Consumer<byte[]> frames, BiConsumer<Integer, String> ended) {
        this.timeout = timeout;
        this.texts = texts;
        this.frames = frames;
        this.ended = ended;
    }

    void attach(WebSocket socket) {
        opened.complete(socket);
        silence.end();
        watchSilence();
    }

    void send(String message) {
        if (over) {
            return;
        }
        synchronized (outgoing) {
            int start = 0;
            do {
                int end = Math.min(message.length(), start + FRAGMENT_CHARS);
                if (end < message.length() && Character.isHighSurrogate(message.charAt(end - 1))) {
                    end--;
                }
                CharBuffer fragment = CharBuffer.wrap(message, start, end);
                boolean last = end == message.length();
                outgoing.add(socket -> socket.sendText(fragment, last));
                start = end;
            } while (start < message.length());
        }
        flush();
    }

    /** Says goodbye after what is queued, and does not wait long for the service to answer. */
    void close() {
        if (over) {
            return;
        }
        over = true;
        synchronized (outgoing) {
            outgoing.add(socket -> socket.sendClose(WebSocket.NORMAL_CLOSURE, ""));
        }
        flush();
        later(CLOSE_GRACE, () -> opened.join().abort());
    }

    /** A loop rather than a chain of futures: sends mostly complete at once, and a long chain overflows the stack. */
    private void flush() {
        while (!outgoing.isEmpty() && sending.compareAndSet(false, true)) {
            var next = outgoing.poll();
            CompletableFuture<WebSocket> sent = next == null ? opened : next.apply(opened.join());
            if (!sent.isDone() || sent.isCompletedExceptionally()) {
                var unused = sent.whenComplete((socket, failure) -> afterSend(failure));
                return;
            }
            sending.set(false);
        }
    }

    private void afterSend(@Nullable Throwable failure) {
        if (failure == null) {
            sending.set(false);
            flush();
        } else {
            // What was received before the break, a close frame above all, gets a moment to be delivered.
            later(TICK, () -> cut(opened.join(), describe(failure)));
        }
    }

    /**
     * Pings a quiet service, which also keeps proxies from closing the connection, and gives up on a silent one.
     *
     * <p>JDK 17 never reports an end of the stream that comes while a message is being delivered, so only a failed send
     * shows it. Hence the pings start soon after the last message, and go on until one is answered.
     */
    private void watchSilence() {
        if (over) {
            return;
        }
        Duration quiet = delivering ? Duration.ZERO : silence.length();
        if (quiet.compareTo(timeout) > 0) {
            later(
                    Duration.ZERO,
                    () -> cut(opened.join(), "the service has been silent for " + timeout.toMillis() + " ms"));
            return;
        }
        Duration allowed = endedWithPong ? Collections.min(List.of(timeout.dividedBy(4), LONGEST_PING_INTERVAL)) : TICK;
        if (quiet.compareTo(allowed) >= 0 && outgoing.isEmpty()) {
            outgoing.add(socket -> socket.sendPing(ByteBuffer.allocate(0)));
            flush();
        }
        // Nothing above waits or calls the listener, so it can run on the timer's own thread.
        CompletableFuture.delayedExecutor(TICK.toNanos(), TimeUnit.NANOSECONDS, Runnable::run)
                .execute(this::watchSilence);
    }

    private static void later(Duration delay, Runnable task) {
        CompletableFuture.delayedExecutor(delay.toNanos(), TimeUnit.NANOSECONDS).execute(task);
    }

    private void cut(WebSocket socket, String reason) {
        over = true;
        socket.abort();
        outgoing.clear();
        ended.accept(WorldSocket.CUT, reason);
    }

    private static String describe(Throwable failure) {
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
        text.append(part);
        if (last) {
            String message = text.toString();
            text = new StringBuilder();
            deliver(() -> texts.accept(message));
        }
        return readOn(socket);
    }

    @Override
    public @Nullable CompletionStage<?> onBinary(WebSocket socket, ByteBuffer part, boolean last) {
        byte[] bytes = new byte[part.remaining()];
        part.get(bytes);
        binary.writeBytes(bytes);
        if (last) {
            byte[] frame = binary.toByteArray();
            binary = new ByteArrayOutputStream();
            deliver(() -> frames.accept(frame));
        }
        return readOn(socket);
    }

    @Override
    public @Nullable CompletionStage<?> onPong(WebSocket socket, ByteBuffer message) {
        endedWithPong = true;
        return readOn(socket);
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
        over = true;
        ended.accept(code, reason);
        return null;
    }

    @Override
    public void onError(WebSocket socket, Throwable failure) {
        cut(socket, describe(failure));
    }

    private void deliver(Runnable delivery) {
        if (over) {
            return;
        }
        delivering = true;
        endedWithPong = false;
        try {
            delivery.run();
        } finally {
            silence.end();
            delivering = false;
        }
    }

    private @Nullable CompletionStage<?> readOn(WebSocket socket) {
        silence.end();
        socket.request(1);
        return null;
    }
}
