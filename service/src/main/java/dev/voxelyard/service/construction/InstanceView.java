package dev.voxelyard.service.construction;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.voxelyard.engine.block.Construction;
import dev.voxelyard.engine.block.UseObject;
import dev.voxelyard.engine.construction.Instance;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A constructed block as the API shows it. */
public record InstanceView(
        @Schema(description = "A whole number, written as a string")
        String id,

        @JsonProperty("class") @Schema(description = "The nearest of its classes with properties of its own")
        String className,

        DefinitionId definitionId,
        double integrity,
        double buildIntegrity,
        double maxIntegrity,
        boolean functional,
        boolean working,
        List<UseObjectView> useObjects,
        List<MountPointView> mountPoints,
        Map<String, Object> properties) {

    public static @Nullable InstanceView ofNullable(@Nullable Instance instance) {
        return instance == null ? null : of(instance);
    }

    static InstanceView of(Instance instance) {
        Construction construction = instance.construction();
        Construction.Identity identity = construction.identity();
        return new InstanceView(
                instance.id().toString(),
                identity.className(),
                new DefinitionId(identity.id(), identity.type()),
                instance.integrity(),
                instance.buildIntegrity(),
                instance.maxIntegrity(),
                instance.functional(),
                instance.working(),
                IntStream.range(0, construction.machine().useObjects().size())
                        .mapToObj(index -> UseObjectView.of(instance, index))
                        .toList(),
                construction.mountPoints().stream()
                        .map(point -> MountPointView.of(instance, point))
                        .toList(),
                instance.properties());
    }

    /** The key of a block's definition. */
    public record DefinitionId(String id, String type) {}

    /** One of a block's active parts. */
    public record UseObjectView(int index, String name, int supportedActions, int primaryAction, int secondaryAction) {
        public static UseObjectView of(Instance instance, int index) {
            UseObject object = instance.construction().machine().useObjects().get(index);
            return new UseObjectView(
                    index, object.name(), object.supportedActions(), object.primaryAction(), object.secondaryAction());
        }
    }

    /** A mount point in the world's cells: its centre, the way that it faces, and two corners. */
    public record MountPointView(
            List<Double> pos,
            Pos normal,
            List<Double> start,
            List<Double> end,
            boolean enabled,
            @JsonProperty("default") boolean isDefault) {
        static MountPointView of(Instance instance, Construction.MountPoint point) {
            Vec3 start = instance.toWorld(point.start());
            Vec3 end = instance.toWorld(point.end());
            Direction normal = instance.orientation().turn(point.normal());
            return new MountPointView(
                    numbers(new Vec3(0, 0, 0).along(start, 0.5).along(end, 0.5)),
                    new Pos(normal.x, normal.y, normal.z),
                    numbers(start),
                    numbers(end),
                    point.enabled(),
                    point.isDefault());
        }

        private static List<Double> numbers(Vec3 point) {
            return Stream.of(point.x(), point.y(), point.z())
                    .map(value -> Math.rint(value * 1e6) / 1e6)
                    .toList();
        }
    }
}
