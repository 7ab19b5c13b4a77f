package dev.voxelyard.protocol.client;

import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpResponse.BodySubscriber;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;

/**
 * Times how long no byte of an exchange has moved. The JDK's own timeout would cut off a long upload, and does not
 * cover a reply that stalls after its headers.
 */
final class Silence {
    private volatile long lastNanos = System.nanoTime();

    Duration length() {
        return Duration.ofNanos(System.nanoTime() - lastNanos);
    }

    void end() {
        lastNanos = System.nanoTime();
    }

    BodyPublisher watch(BodyPublisher body) {
        return new BodyPublisher() {
            @Override
            public long contentLength() {
                return body.contentLength();
            }

            @Override
            public void subscribe(Flow.Subscriber<? super ByteBuffer> subscriber) {
                body.subscribe(new Tap<>(subscriber));
            }
        };
    }

    <T> BodySubscriber<T> watch(BodySubscriber<T> body) {
        end();
        return new WatchedBody<>(body);
    }

    private class Tap<T> implements Flow.Subscriber<T> {
        private final Flow.Subscriber<? super T> next;

        Tap(Flow.Subscriber<? super T> next) {
            this.next = next;
        }

        @Override
        public void onSubscribe(Flow.Subscription subscription) {
            next.onSubscribe(subscription);
        }

        @Override
        public void onNext(T item) {
            end();
            next.onNext(item);
        }

        @Override
        public void onError(Throwable failure) {
            next.onError(failure);
        }

        @Override
        public void onComplete() {
            next.onComplete();
        }
    }

    private final class WatchedBody<T> extends Tap<List<ByteBuffer>> implements BodySubscriber<T> {
        private final BodySubscriber<T> body;

        WatchedBody(BodySubscriber<T> body) {
            super(body);
            this.body = body;
        }

        @Override
        public CompletionStage<T> getBody() {
            return body.getBody();
        }
    }
}
