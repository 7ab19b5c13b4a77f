package dev.voxelyard.engine.construction;

import dev.voxelyard.engine.block.BlockDefinition;
import dev.voxelyard.engine.block.Construction;
import dev.voxelyard.engine.block.Machine;
import dev.voxelyard.engine.block.Orientation;
import dev.voxelyard.engine.block.UseObject;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Hitbox;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One constructed block, as it is at a moment. It is immutable.
 *
 * @param cell its origin's
 * @param built how far its construction has come, 0 to 1
 * @param health how much of its integrity it has, at most {@code built}
 * @param settings the values of its {@link Machine#properties}
 */
public record Instance(
        InstanceId id,
        int cell,
        BlockDefinition block,
        Construction construction,
        double built,
        double health,
        Map<String, Object> settings) {

    private static final double SLACK = 1e-6;

    public Pos origin() {
        return id.origin();
    }

    public double maxIntegrity() {
        return construction.work().maxIntegrity();
    }

    public double integrity() {
        return points(health);
    }

    public double buildIntegrity() {
        return points(built);
    }

    /** Whether it has a function, and is whole enough for it. */
    public boolean functional() {
        return !settings.isEmpty() && health >= construction.work().functionalShare();
    }

    public boolean working() {
        return functional() && (Boolean) settings.getOrDefault(Machine.ENABLED, true);
    }

    public boolean isOpen() {
        return (Boolean) settings.getOrDefault(Machine.OPEN, false);
    }

    /** Its settings, and the properties that follow from them. */
    public Map<String, Object> properties() {
        Map<String, Object> all = new LinkedHashMap<>(settings);
        if (construction.machine().isDoor()) {
            all.put("opened", isOpen());
        }
        Double maxOutput = construction.machine().maxOutput();
        if (maxOutput != null) {
            all.put("maxOutput", maxOutput);
            all.put("currentOutput", working() ? maxOutput : 0.0);
        }
        return all;
    }

    public Orientation orientation() {
        return block.shape().rotation().orientationOf(cell);
    }

    public CellBox footprint() {
        return block.shape().footprint(origin(), cell);
    }

    /** Where a point in the block's own cells lies in the world. */
    public Vec3 toWorld(Vec3 own) {
        int scale = construction.scale();
        Vec3 turned = orientation().turn(new Vec3(own.x() * scale, own.y() * scale, own.z() * scale));
        return new Vec3(origin().x() + turned.x(), origin().y() + turned.y(), origin().z() + turned.z());
    }

    /** The index of the use object at a point of the world, or -1. Where two overlap, the later lies on top. */
    public int useObjectAt(Vec3 point) {
        List<UseObject> objects = construction.machine().useObjects();
        Pos size = block.shape().size();
        for (int index = objects.size() - 1; index >= 0; index--) {
            Hitbox share = objects.get(index).box();
            Hitbox box = orientation()
                    .turn(new Hitbox(
                            share.x() * size.x(),
                            share.y() * size.y(),
                            share.z() * size.z(),
                            share.width() * size.x(),
                            share.height() * size.y(),
                            share.depth() * size.z()));
            if (within(point.x() - origin().x(), box.x(), box.maxX())
                    && within(point.y() - origin().y(), box.y(), box.maxY())
                    && within(point.z() - origin().z(), box.z(), box.maxZ())) {
                return index;
            }
        }
        return -1;
    }

    public Instance withShares(double newBuilt, double newHealth) {
        return new Instance(id, cell, block, construction, newBuilt, newHealth, settings);
    }

    Instance with(String property, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(settings);
        changed.put(property, value);
        return new Instance(id, cell, block, construction, built, health, Collections.unmodifiableMap(changed));
    }

    private double points(double share) {
        return Math.rint(share * maxIntegrity() * 1e6) / 1e6;
    }

    private static boolean within(double value, double low, double high) {
        return value >= low - SLACK && value <= high + SLACK;
    }
}
