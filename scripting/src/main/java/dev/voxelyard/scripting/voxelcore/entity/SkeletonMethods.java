package dev.voxelyard.scripting.voxelcore.entity;

import dev.voxelyard.engine.entity.Matrix;
import dev.voxelyard.engine.entity.Rig;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.utility.Vectors;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import java.util.Arrays;
import java.util.function.BiFunction;

/** The methods of {@code entity.skeleton}. Bones are numbered from 0. */
final class SkeletonMethods {
    /** A change copies the list of poses or of textures. */
    private static final int FUEL_PER_ELEMENT = 4;

    private SkeletonMethods() {}

    static Methods define(Methods methods) {
        setter(
                methods,
                "set_model",
                (rig, call) -> rig.withModel(
                        bone(rig, call), call.isNil(3) || Args.text(call, 3).isEmpty() ? null : Args.text(call, 3)));
        setter(methods, "set_matrix", SkeletonMethods::withMatrix);
        setter(methods, "set_texture", (rig, call) -> rig.withTexture(Args.text(call, 2), Args.text(call, 3)));
        setter(methods, "set_color", (rig, call) -> rig.withColor(Methods.vector(call, 2)));
        setter(
                methods,
                "set_visible",
                (rig, call) -> call.isNil(3)
                        ? rig.withVisible(call.isTrue(2))
                        : rig.withBoneVisible(bone(rig, call), call.isTrue(3)));
        // Clients interpolate every entity, so there is nothing to switch.
        setter(methods, "set_interpolated", (rig, call) -> rig);
        return methods.define(
                        "get_model", (entity, call) -> call.push(entity.rig().model(bone(entity.rig(), call))))
                .define(
                        "get_matrix",
                        (entity, call) ->
                                Methods.push(call, pose(entity.rig(), call).matrix()))
                .define(
                        "get_texture",
                        (entity, call) -> call.push(entity.rig().textures().get(Args.text(call, 2))))
                .define(
                        "get_color",
                        (entity, call) -> Methods.push(call, entity.rig().color()))
                .define(
                        "is_visible",
                        (entity, call) -> call.push(
                                call.isNil(2)
                                        ? entity.rig().visible()
                                        : pose(entity.rig(), call).visible()))
                .define("index", (entity, call) -> {
                    call.state()
                            .spend((long) FUEL_PER_ELEMENT
                                    * entity.rig().poses().size());
                    int bone = entity.rig().skeleton().indexOf(Args.text(call, 2));
                    call.push(bone < 0 ? null : Integer.valueOf(bone));
                });
    }

    private static void setter(Methods methods, String name, BiFunction<Rig, LuaCall, Rig> change) {
        methods.define(name, (entity, call) -> {
            Rig rig = entity.rig();
            call.state()
                    .spend((long) FUEL_PER_ELEMENT
                            * (rig.poses().size() + rig.textures().size()));
            entity.setRig(change.apply(rig, call));
        });
    }

    /** Packs come by NaN when they look straight up. VoxelCore takes that without an error, so the bone stays. */
    private static Rig withMatrix(Rig rig, LuaCall call) {
        int bone = bone(rig, call);
        double[] columns = Vectors.read(call, 3, 16);
        return Arrays.stream(columns).allMatch(Double::isFinite) ? rig.withMatrix(bone, Matrix.of(columns)) : rig;
    }

    private static Rig.Pose pose(Rig rig, LuaCall call) {
        return rig.poses().get(bone(rig, call));
    }

    private static int bone(Rig rig, LuaCall call) {
        int bone = Args.index(call, 2, rig.poses().size());
        if (bone < 0) {
            throw call.argumentError(
                    2,
                    "the bones of " + rig.skeleton().name() + " run from 0 to "
                            + (rig.poses().size() - 1));
        }
        return bone;
    }
}
