package dev.voxelyard.protocol.instance;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A constructed block at one moment. One with properties of its own is of a subclass:
 *
 * <pre>{@code
 * if (world.blocks().get(pos).instance() instanceof DoorBase door && !door.open()) {
 *     world.construction().use(pos, 0);
 * }
 * }</pre>
 *
 * A pack may give a class other ancestors than it has here. A property that it then lacks reads as false, 0 or "".
 */
public sealed class BlockInstance permits TerminalBlock {
    @JsonValue
    private final Data data;

    BlockInstance(Data data) {
        this.data = data;
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static BlockInstance of(Data data) {
        return switch (data.className()) {
            case "Warhead" -> new Warhead(data);
            case "DoorBase" -> new DoorBase(data);
            case "FueledPowerProducer" -> new FueledPowerProducer(data);
            case "GravityGeneratorBase" -> new GravityGeneratorBase(data);
            case "GravityGenerator" -> new GravityGenerator(data);
            case "GravityGeneratorSphere" -> new GravityGeneratorSphere(data);
            case "SensorBlock" -> new SensorBlock(data);
            case "TimerBlock" -> new TimerBlock(data);
            case "PistonBase" -> new PistonBase(data);
            case "Thrust" -> new Thrust(data);
            case "MedicalRoom" -> new MedicalRoom(data);
            default -> byProperties(data);
        };
    }

    /** Also finds the nearest ancestor of a class that a newer service has added. */
    private static BlockInstance byProperties(Data data) {
        if (data.properties().containsKey("presses")) {
            return new ButtonPanel(data);
        }
        if (data.properties().containsKey("enabled")) {
            return new FunctionalBlock(data);
        }
        return data.properties().containsKey("customName") ? new TerminalBlock(data) : new BlockInstance(data);
    }

    /** A whole number that no other block of the world has. */
    public final String id() {
        return data.id();
    }

    /** The name that the service gives its class. */
    public final String className() {
        return data.className();
    }

    public final DefinitionId definitionId() {
        return data.definitionId();
    }

    /** Its health. */
    public final double integrity() {
        return data.integrity();
    }

    /** How far it is built. */
    public final double buildIntegrity() {
        return data.buildIntegrity();
    }

    public final double maxIntegrity() {
        return data.maxIntegrity();
    }

    /** Whether it has a function, and the integrity for it. */
    public final boolean functional() {
        return data.functional();
    }

    /** Whether it is functional and switched on. */
    public final boolean working() {
        return data.working();
    }

    public final List<UseObject> useObjects() {
        return data.useObjects();
    }

    public final List<MountPoint> mountPoints() {
        return data.mountPoints();
    }

    /** All its properties by name, also those that have no method. */
    public final Map<String, Object> properties() {
        return data.properties();
    }

    final String text(String property) {
        return properties().get(property) instanceof String text ? text : "";
    }

    final boolean flag(String property) {
        return properties().get(property) instanceof Boolean flag && flag;
    }

    final double number(String property) {
        return toDouble(properties().get(property));
    }

    final Vec3 vector(String property) {
        return properties().get(property) instanceof List<?> xyz && xyz.size() == 3
                ? new Vec3(toDouble(xyz.get(0)), toDouble(xyz.get(1)), toDouble(xyz.get(2)))
                : new Vec3(0, 0, 0);
    }

    private static double toDouble(@Nullable Object value) {
        return value instanceof Number number ? number.doubleValue() : 0;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof BlockInstance instance && data.equals(instance.data);
    }

    @Override
    public final int hashCode() {
        return data.hashCode();
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + "[id=" + id() + ", integrity=" + integrity() + ", " + properties() + "]";
    }

    /** The key of a block's definition. */
    public record DefinitionId(String id, String type) {}

    /** One of a block's active parts. An action is one bit: 1 manipulates, 2 opens the terminal, 4 the inventory. */
    public record UseObject(int index, String name, int supportedActions, int primaryAction, int secondaryAction) {}

    /** A mount point in the world's cells: its centre, the way that it faces, and two corners. */
    public record MountPoint(
            Vec3 pos,
            Pos normal,
            Vec3 start,
            Vec3 end,
            boolean enabled,
            @JsonProperty("default") boolean isDefault) {}

    record Data(
            String id,
            @JsonProperty("class") String className,
            DefinitionId definitionId,
            double integrity,
            double buildIntegrity,
            double maxIntegrity,
            boolean functional,
            boolean working,
            List<UseObject> useObjects,
            List<MountPoint> mountPoints,
            Map<String, Object> properties) {}
}
