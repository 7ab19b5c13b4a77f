package dev.voxelyard.service.exchange;

import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets a few requests at a time do work that takes much memory or time. Some more may wait for their turn. */
final class Turns {
    private static final int PATIENCE_SECONDS = 60;

    /** Each that waits holds one of the web server's threads. */
    private static final int MAX_WAITING = 32;

    private final Semaphore free;
    private final String work;

    /** Takes the work's name in the plural, for the refusal. */
    Turns(int count, String work) {
        this.free = new Semaphore(count, true);
        this.work = work;
    }

    /** Blocks until it is the caller's turn, which {@link #end} must follow. */
    void begin() {
        try {
            if (free.getQueueLength() < MAX_WAITING && free.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new ApiException(ErrorCode.OVERLOADED, "The server is busy with other " + work + ". Try again shortly.");
    }

    void end() {
        free.release();
    }
}
