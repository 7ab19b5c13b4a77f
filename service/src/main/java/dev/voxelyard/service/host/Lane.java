package dev.voxelyard.service.host;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Keeps the operations of one connection in the order that they were sent. Only the world's writer touches it. */
public final class Lane {
    private final Deque<Turn> turns = new ArrayDeque<>();

    Turn join() {
        Turn turn = new Turn();
        turns.add(turn);
        return turn;
    }

    /** One operation's place in the lane. */
    final class Turn {
        private @Nullable Runnable action;

        /** Runs the action once all earlier turns have run theirs. */
        void take(Runnable ready) {
            action = ready;
            for (Turn first = turns.peek(); first != null && first.action != null; first = turns.peek()) {
                turns.remove();
                first.action.run();
            }
        }
    }
}
