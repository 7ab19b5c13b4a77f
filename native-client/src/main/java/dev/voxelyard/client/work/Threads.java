package dev.voxelyard.client.work;

import java.util.concurrent.ThreadFactory;

/** Threads that never keep the process from ending. */
public final class Threads {
    private Threads() {}

    public static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
