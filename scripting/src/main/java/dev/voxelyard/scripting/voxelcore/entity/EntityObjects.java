package dev.voxelyard.scripting.voxelcore.entity;

import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.entity.Matrix;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.utility.Vectors;
import org.jspecify.annotations.Nullable;

/** Makes the objects that scripts know entities by, with their {@code transform}, {@code rigidbody} and {@code skeleton}. */
final class EntityObjects {
    static final LuaString COMPONENTS = LuaString.of("components");

    private final LuaState state;
    private final LuaTable entityClass;
    private final LuaTable transformClass;
    private final LuaTable bodyClass;
    private final LuaTable skeletonClass;

    EntityObjects(LuaState state, Entities entities, Components components) {
        this.state = state;
        Methods own = new Methods(entities, state.newTable());
        EntityLibrary.defineShared(own, entities);
        defineOwn(own, entities, components);
        entityClass = register("entity", own);
        transformClass = register("transform", transform(new Methods(entities, state.newTable())));
        bodyClass = register("rigidbody", BodyMethods.define(new Methods(entities, state.newTable())));
        skeletonClass = register("skeleton", SkeletonMethods.define(new Methods(entities, state.newTable())));
    }

    LuaTable create(long id) {
        return instance(id, entityClass)
                .set("transform", instance(id, transformClass))
                .set("rigidbody", instance(id, bodyClass))
                .set("skeleton", instance(id, skeletonClass))
                .set(COMPONENTS, state.newTable());
    }

    private LuaTable instance(long id, LuaTable metatable) {
        return state.newTable().set(Methods.ID, id).setMetatable(metatable);
    }

    private LuaTable register(String name, Methods methods) {
        LuaTable metatable = state.newTable().set("__index", methods.table());
        state.registry().set("class " + name, metatable);
        return metatable;
    }

    private static void defineOwn(Methods methods, Entities entities, Components components) {
        methods.define(
                        "def_name",
                        (entity, call) -> call.push(entity.definition().name()))
                .define(
                        "def_index",
                        (entity, call) -> call.push(
                                entities.catalog().numberOf(entity.definition().name())))
                .define("set_enabled", (entity, call) -> components.setEnabled(entity, call.text(2), call.isTrue(3)))
                .define("get_component", (entity, call) -> {
                    components.lookedUp(entity);
                    call.push(component(call));
                })
                .define("require_component", (entity, call) -> {
                    if (component(call) == null) {
                        throw new LuaError("entity has no required component '" + call.text(2) + "'");
                    }
                    components.lookedUp(entity);
                    call.push(component(call));
                })
                .table()
                .define("has_component", call -> call.push(component(call) != null))
                .define("get_uid", call -> call.push(call.table(1).get(Methods.ID)));
    }

    private static @Nullable Object component(LuaCall call) {
        return call.table(1).get(COMPONENTS) instanceof LuaTable byName ? byName.get(call.value(2)) : null;
    }

    private static Methods transform(Methods methods) {
        return methods.define("get_pos", (entity, call) -> Methods.push(call, entity.pos()))
                .define("set_pos", (entity, call) -> entity.setPos(Methods.vector(call, 2)))
                .define(
                        "get_size",
                        (entity, call) -> Methods.push(call, entity.transform().size()))
                .define(
                        "set_size",
                        (entity, call) -> entity.setTransform(entity.transform().withSize(Methods.vector(call, 2))))
                .define(
                        "get_rot",
                        (entity, call) -> Methods.push(call, entity.transform().rotation()))
                .define(
                        "set_rot",
                        (entity, call) -> entity.setTransform(
                                entity.transform().withRotation(Matrix.of(Vectors.read(call, 2, 16)))));
    }
}
