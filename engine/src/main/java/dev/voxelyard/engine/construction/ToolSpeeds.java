package dev.voxelyard.engine.construction;

import dev.voxelyard.engine.change.Blob;
import dev.voxelyard.engine.change.RecordKey;
import dev.voxelyard.engine.world.World;
import java.nio.ByteBuffer;

/** A world's multipliers for the work of all its welders and grinders. */
public record ToolSpeeds(double welder, double grinder) {
    public static final double MIN = 0.5;
    public static final double MAX = 5;
    public static final ToolSpeeds DEFAULT = new ToolSpeeds(2, 2);

    private static final RecordKey KEY = new RecordKey("construction", "speeds");
    private static final byte VERSION = 1;

    public static ToolSpeeds of(World world) {
        Blob stored = world.records().get(KEY);
        if (stored == null) {
            return DEFAULT;
        }
        ByteBuffer bytes = ByteBuffer.wrap(stored.toBytes());
        return new ToolSpeeds(bytes.getDouble(1), bytes.getDouble(1 + Double.BYTES));
    }

    public void applyTo(World world) {
        world.records()
                .put(
                        KEY,
                        new Blob(ByteBuffer.allocate(1 + 2 * Double.BYTES)
                                .put(VERSION)
                                .putDouble(welder)
                                .putDouble(grinder)
                                .array()));
    }
}
