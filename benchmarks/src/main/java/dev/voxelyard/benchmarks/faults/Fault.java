package dev.voxelyard.benchmarks.faults;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** What a run does to the cluster. */
enum Fault {
    KILL("kill -9 of the owner", 4),
    PAUSE("owner paused past the takeover", 4),
    ROLLING_RESTART("rolling restart of all three", 1),
    DATABASE_RESTART("PostgreSQL restart", 6),
    CUT_COMMIT("connection cut in mid-commit", 10);

    private final String title;
    private final int share;

    Fault(String title, int share) {
        this.title = title;
        this.share = share;
    }

    /** Some faults in a seeded order. Every 25 hold each kind as often as its share says. */
    static List<Fault> schedule(int count, long seed) {
        List<Fault> round = new ArrayList<>();
        for (Fault fault : values()) {
            round.addAll(Collections.nCopies(fault.share, fault));
        }
        Random random = new Random(seed);
        List<Fault> schedule = new ArrayList<>();
        while (schedule.size() < count) {
            Collections.shuffle(round, random);
            schedule.addAll(round);
        }
        return List.copyOf(schedule.subList(0, count));
    }

    String title() {
        return title;
    }
}
