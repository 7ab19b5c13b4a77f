package dev.voxelyard.engine.player;

import dev.voxelyard.engine.Sandpit;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.Feature;
import dev.voxelyard.engine.world.World;
import java.time.Duration;

/** A {@link Sandpit} with a stone floor whose top is at y = 0, players, and a clock that moves only when told. */
final class Playground {
    static final int MOST_PRESENT = 3;
    static final int IDLE_SECONDS = 60;

    final Sandpit pit = new Sandpit();
    final World world = pit.world;
    final Players players = Players.of(world);
    private long nanos = Long.MAX_VALUE - 1_000_000_000L;

    Playground() {
        new CellBox(-32, -1, -32, 31, -1, 31).forEachCell((x, y, z) -> pit.set(x, y, z, "stone"));
        players.start(
                new PlayerSetup(
                        10, MOST_PRESENT, Duration.ofSeconds(IDLE_SECONDS), () -> new Pos(0, 0, 0), () -> nanos),
                id -> {});
        world.seal();
    }

    void pass(double seconds) {
        nanos += (long) (seconds * 1e9);
    }

    /** A present player with its feet on the floor. */
    long player(double x, double z) {
        long id =
                players.create(players.nextId(), "bot", "", new Vec3(x, 0.9, z)).id();
        players.presence().drive(id);
        end(true);
        return id;
    }

    void give(long id, Trait trait, boolean on) {
        players.setProfile(id, players.get(id).profile().with(trait, on));
    }

    /** Gives where the player got. */
    Vec3 move(long id, double x, double y, double z) {
        players.moves().move(id, Steering.NONE.withPos(new Vec3(x, y, z)), null);
        return players.get(id).pos();
    }

    /** Ends an operation as the writer does, and gives its change set or null. */
    ChangeSet end(boolean kept) {
        ChangeSet changes = null;
        if (kept) {
            world.features().all().forEach(Feature::flush);
            changes = pit.seal();
        } else {
            world.undo();
        }
        world.features().all().forEach(feature -> feature.operationEnded(kept));
        return changes;
    }
}
