package dev.voxelyard.scripting.voxelcore.world;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.ChangeSet;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.world.Records;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.runtime.TickPhase;
import it.unimi.dsi.fastutil.longs.LongSet;

/**
 * Keeps a world's time, and gives the {@code world} library its time functions. The time is a record. What a script
 * sets is stored at once; what merely passes is stored with a checkpoint, so that a tick makes no revision.
 */
public final class WorldClock implements Extension {
    private static final RecordKey KEY = new RecordKey("clock", "time");

    /** Less than this is not worth a revision. */
    private static final double UNSAVED_SECONDS = 10;

    private final Records records;
    private volatile WorldTime settled;
    private WorldTime current;

    public WorldClock(ScriptContext context) {
        records = context.world().records();
        current = stored();
        settled = current;
        context.state()
                .library("world")
                .define("get_day_time", call -> call.push(current.dayTime()))
                .define("get_day_time_speed", call -> call.push(current.speed()))
                .define("get_total_time", call -> call.push(current.totalSeconds()))
                .define("is_day", call -> call.push(current.isDay()))
                .define("is_night", call -> call.push(!current.isDay()))
                .define(
                        "set_day_time",
                        call -> store(new WorldTime(finite(call), current.speed(), current.totalSeconds())))
                .define(
                        "set_day_time_speed",
                        call -> store(
                                new WorldTime(current.dayTime(), Math.abs(finite(call)), current.totalSeconds())));
    }

    /** Sets the time in the records of a world that is not open. */
    public static void restore(Records records, WorldTime time) {
        records.put(KEY, new Blob(time.toBytes()));
    }

    /** The time after the last operation. Any thread may ask. */
    public WorldTime now() {
        return settled;
    }

    @Override
    public void tick(TickPhase phase, LongSet activeColumns) {
        if (phase == TickPhase.WORLD) {
            current = current.after(TickPhase.SECONDS);
        }
    }

    /** Follows a change that came from elsewhere, such as from the scripts that ran before a reload. */
    @Override
    public void changed(ChangeSet changes) {
        if (changes.records().stream().anyMatch(change -> change.key().equals(KEY))) {
            current = stored();
        }
    }

    @Override
    public void operationEnded(boolean kept) {
        if (kept) {
            settled = current;
        } else {
            current = settled;
        }
    }

    @Override
    public void saving() {
        if (!records.isDamaged(KEY) && current.totalSeconds() - stored().totalSeconds() >= UNSAVED_SECONDS) {
            store(current);
        }
    }

    private void store(WorldTime time) {
        restore(records, time);
        current = time;
    }

    /** With a damaged record, time passes as in a new world, and is not stored. */
    private WorldTime stored() {
        Blob blob = records.isDamaged(KEY) ? null : records.get(KEY);
        return blob == null ? WorldTime.START : WorldTime.fromBytes(blob.toBytes());
    }

    private static double finite(LuaCall call) {
        call.state().spend(100);
        double value = Args.number(call, 1);
        if (!Double.isFinite(value)) {
            throw call.argumentError(1, "a finite number expected");
        }
        return value;
    }
}
