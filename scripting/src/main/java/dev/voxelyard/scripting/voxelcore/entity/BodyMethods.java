package dev.voxelyard.scripting.voxelcore.entity;

import dev.voxelyard.engine.entity.Body;
import dev.voxelyard.engine.entity.BodyType;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaType;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The methods of {@code entity.rigidbody}. */
final class BodyMethods {
    private BodyMethods() {}

    static Methods define(Methods methods) {
        setting(methods, "is_enabled", Body::enabled, "set_enabled", (body, call) -> body.enabled(call.isTrue(2)));
        setting(
                methods,
                "is_crouching",
                Body::crouching,
                "set_crouching",
                (body, call) -> body.crouching(call.isTrue(2)));
        setting(
                methods,
                "get_gravity_scale",
                Body::gravityScale,
                "set_gravity_scale",
                (body, call) -> body.gravityScale(
                        call.type(2) == LuaType.TABLE ? Methods.vector(call, 2).y() : Args.number(call, 2)));
        setting(
                methods,
                "get_linear_damping",
                Body::linearDamping,
                "set_linear_damping",
                (body, call) -> body.linearDamping(Args.number(call, 2)));
        setting(
                methods,
                "get_vdamping",
                Body::verticalDamping,
                "set_vdamping",
                (body, call) -> body.verticalDamping(Boolean.TRUE.equals(call.value(2)) ? 1 : Args.number(call, 2)));
        setting(methods, "get_mass", Body::mass, "set_mass", (body, call) -> body.mass(Args.number(call, 2)));
        setting(
                methods,
                "get_elasticity",
                Body::elasticity,
                "set_elasticity",
                (body, call) -> body.elasticity(Args.number(call, 2)));
        setting(
                methods,
                "get_material",
                Body::material,
                "set_material",
                (body, call) -> body.material(Args.text(call, 2)));
        setting(
                methods,
                "get_body_type",
                body -> body.type().label(),
                "set_body_type",
                (body, call) -> body.type(BodyType.of(call.text(2))
                        .orElseThrow(() -> call.argumentError(2, "the body types are dynamic, kinematic and static"))));
        return methods.define(
                        "get_vel",
                        (entity, call) -> Methods.push(call, entity.motion().velocity()))
                .define("set_vel", (entity, call) -> entity.setVelocity(Methods.vector(call, 2)))
                .define(
                        "get_size",
                        (entity, call) -> Methods.push(call, entity.body().size()))
                .define("set_size", (entity, call) -> entity.changeBody(body -> body.size(Methods.vector(call, 2))))
                .define("is_vdamping", (entity, call) -> call.push(entity.body().verticalDamping() > 0))
                .define(
                        "is_grounded",
                        (entity, call) -> call.push(entity.motion().grounded()))
                .define(
                        "get_ground_vel",
                        (entity, call) -> Methods.push(call, entity.motion().groundVelocity()));
    }

    private static void setting(
            Methods methods,
            String getter,
            Function<Body, Object> get,
            String setter,
            BiConsumer<Body.Draft, LuaCall> set) {
        methods.define(getter, (entity, call) -> call.push(get.apply(entity.body())))
                .define(setter, (entity, call) -> entity.changeBody(body -> set.accept(body, call)));
    }
}
