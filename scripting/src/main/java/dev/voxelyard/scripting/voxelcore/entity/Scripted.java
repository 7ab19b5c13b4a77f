package dev.voxelyard.scripting.voxelcore.entity;

import dev.voxelyard.engine.entity.Entity;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An entity whose scripts have started.
 *
 * @param object what scripts know as {@code entity}
 * @param components in the order of its definition
 */
record Scripted(Entity entity, LuaTable object, List<Component> components) {
    void visitValues(Consumer<@Nullable Object> visitor) {
        visitor.accept(object);
        components.forEach(component -> visitor.accept(component.environment()));
    }

    /** One script's environment for one entity. */
    record Component(String name, LuaTable environment) {
        static final LuaString DISABLED = LuaString.of("__disabled");

        boolean isEnabled() {
            return !LuaType.isTrue(environment.get(DISABLED));
        }
    }
}
