package dev.voxelyard.service.construction;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.voxelyard.engine.block.Construction;
import dev.voxelyard.engine.block.GridSize;
import dev.voxelyard.engine.block.UseObject;
import dev.voxelyard.engine.construction.Instance;
import dev.voxelyard.engine.space.CellBox;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.service.api.ApiException;
import dev.voxelyard.service.api.ErrorCode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The plug-in's JSON. Its keys start with a capital, and its lengths are metres from the centre of cell 0,0,0. */
final class PluginShapes {
    private PluginShapes() {}

    /** A grid that holds one block. */
    static Map<String, Object> grid(Instance instance) {
        Map<String, Object> grid = pose(instance);
        grid.put("Velocity", new Vector(0, 0, 0));
        grid.put("Parked", true);
        grid.put("Blocks", List.of(block(instance)));
        return grid;
    }

    private static Map<String, Object> block(Instance instance) {
        Construction construction = instance.construction();
        CellBox box = instance.footprint();
        Map<String, Object> block = pose(instance);
        block.put(
                "DefinitionId",
                new DefinitionId(
                        construction.identity().id(), construction.identity().type()));
        block.put("MinPosition", Vector.of(box.min(), construction.grid().metres));
        block.put("MaxPosition", Vector.of(box.max(), construction.grid().metres));
        block.put("GridPosition", Map.of("X", 0, "Y", 0, "Z", 0));
        block.put("Size", Vector.of(instance.block().shape().size(), 1.0 / construction.scale()));
        block.put("Integrity", instance.integrity());
        block.put("BuildIntegrity", instance.buildIntegrity());
        block.put("MaxIntegrity", instance.maxIntegrity());
        block.put("Functional", instance.functional());
        block.put("Working", instance.working());
        block.put(
                "UseObjects",
                construction.machine().useObjects().stream()
                        .map(PluginShapes::useObject)
                        .toList());
        instance.properties()
                .forEach((name, value) -> block.put(
                        Character.toUpperCase(name.charAt(0)) + name.substring(1),
                        value instanceof List<?> list
                                ? new Vector((Double) list.get(0), (Double) list.get(1), (Double) list.get(2))
                                : value));
        return block;
    }

    private static Map<String, Object> useObject(UseObject object) {
        return new TreeMap<>(Map.of(
                "Name",
                object.name(),
                "SupportedActions",
                object.supportedActions(),
                "PrimaryAction",
                object.primaryAction(),
                "SecondaryAction",
                object.secondaryAction(),
                "ContinuousUsage",
                false));
    }

    private static Map<String, Object> pose(Instance instance) {
        Map<String, Object> pose = new LinkedHashMap<>();
        pose.put("Id", instance.id().toString());
        pose.put(
                "Position",
                Vector.of(instance.footprint().min(), instance.construction().grid().metres));
        pose.put("OrientationForward", Vector.of(instance.orientation().z().opposite()));
        pose.put("OrientationUp", Vector.of(instance.orientation().y()));
        return pose;
    }

    record DefinitionId(
            @JsonProperty("Id") @JsonAlias("id") String id,
            @JsonProperty("Type") @JsonAlias("type") String type) {
        /** The id may lack its prefix, which ends in an underscore. */
        boolean matches(Construction.Identity identity) {
            return identity.type().equals(type)
                    && (identity.id().equals(id) || identity.id().endsWith("_" + id));
        }
    }

    record Vector(
            @JsonProperty("X") @JsonAlias("x") double x,
            @JsonProperty("Y") @JsonAlias("y") double y,
            @JsonProperty("Z") @JsonAlias("z") double z) {
        static Vector of(Pos cell, double scale) {
            return new Vector(cell.x() * scale, cell.y() * scale, cell.z() * scale);
        }

        static Vector of(Direction direction) {
            return new Vector(direction.x, direction.y, direction.z);
        }

        Pos cell(GridSize grid) {
            if (!Double.isFinite(x + y + z)) {
                throw new ApiException(ErrorCode.INVALID_VALUE, "'position' must be finite.");
            }
            return new Pos(nearest(x / grid.metres), nearest(y / grid.metres), nearest(z / grid.metres));
        }

        Direction direction(String member) {
            Direction axis = Direction.of(nearest(x), nearest(y), nearest(z));
            if (axis == null || !(Math.abs(x - axis.x) + Math.abs(y - axis.y) + Math.abs(z - axis.z) < 0.01)) {
                throw new ApiException(
                        ErrorCode.INVALID_VALUE, "'" + member + "' must be a unit vector along an axis.");
            }
            return axis;
        }

        private static int nearest(double value) {
            return (int) Math.floor(value + 0.5);
        }
    }
}
