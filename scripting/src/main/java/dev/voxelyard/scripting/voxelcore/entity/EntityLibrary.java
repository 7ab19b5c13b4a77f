package dev.voxelyard.scripting.voxelcore.entity;

import dev.voxelyard.engine.collision.Box;
import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.entity.Entity;
import dev.voxelyard.engine.entity.EntityCatalog;
import dev.voxelyard.engine.entity.EntityDefinition;
import dev.voxelyard.engine.entity.Skeleton;
import dev.voxelyard.engine.entity.TooManyEntities;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.utility.Values;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code entities} library. */
public final class EntityLibrary {
    private static final int FUEL_PER_SPAWN = 2_000;
    /** A search may have to look at every entity. */
    private static final int FUEL_PER_CANDIDATE = 2;

    private final LuaState state;
    private final Entities entities;
    private final EntityCatalog catalog;
    private final Components components;

    private EntityLibrary(ScriptContext context) {
        state = context.state();
        entities = Entities.of(context.world());
        catalog = context.content().entities();
        components = context.get(Components.class);
    }

    public static void install(ScriptContext context) {
        new EntityLibrary(context).define();
        EntityRays.install(context);
    }

    /** What is both a function of the library and a method of an entity. */
    static void defineShared(Methods methods, Entities entities) {
        methods.define("despawn", (entity, call) -> entities.despawn(entity))
                .define("get_player", (entity, call) -> call.push(entity.owner().player()))
                .define(
                        "get_skeleton",
                        (entity, call) -> call.push(entity.rig().skeleton().name()))
                .define("set_skeleton", (entity, call) -> {
                    String name = Args.text(call, 2);
                    Skeleton skeleton = entities.catalog()
                            .skeleton(name)
                            .orElseThrow(() -> call.argumentError(2, "no loaded pack has the skeleton '" + name + "'"));
                    call.state().spend(20L * skeleton.bones().size());
                    entity.setRig(entity.rig().withSkeleton(skeleton));
                });
    }

    static void payForSearch(LuaState state, Entities entities) {
        state.spend(100 + (long) FUEL_PER_CANDIDATE * entities.count());
    }

    private void define() {
        LuaTable library = state.library("entities")
                .define("spawn", this::spawn)
                .define("exists", call -> call.push(entities.get(Args.whole(call, 1)) != null))
                .define("get", call -> call.push(object(Args.whole(call, 1))))
                .define("get_all", this::all)
                .define("get_all_in_box", call -> {
                    Vec3 corner = Methods.vector(call, 1);
                    payForSearch(state, entities);
                    pushIds(call, entities.inBox(Box.between(corner, corner.along(Methods.vector(call, 2), 1))));
                })
                .define("get_all_in_radius", call -> {
                    payForSearch(state, entities);
                    pushIds(call, entities.inRadius(Methods.vector(call, 1), Math.abs(Args.number(call, 2))));
                })
                .define("defs_count", call -> call.push(catalog.definitions().size()))
                .define(
                        "def_index",
                        call -> call.push(catalog.numberOf(definition(call).name())))
                .define("def_name", ofType(EntityDefinition::name))
                .define("def_solid", ofType(EntityDefinition::solid))
                .define("def_hitbox", ofType(type -> {
                    Vec3 size = type.body().size();
                    return state.newNumbers(size.x(), size.y(), size.z());
                }))
                .define("reload_component", call -> components.reload(Args.text(call, 1)));
        Methods byId = new Methods(entities, library)
                .define(
                        "get_def",
                        (entity, call) ->
                                call.push(catalog.numberOf(entity.definition().name())));
        defineShared(byId, entities);
    }

    private void spawn(LuaCall call) {
        EntityDefinition definition = definition(call);
        Vec3 pos = Methods.vector(call, 2);
        state.spend(FUEL_PER_SPAWN);
        Map<String, Object> arguments = new HashMap<>();
        if (Values.fromLua(state, call.value(3)) instanceof Map<?, ?> given) {
            given.forEach((component, values) -> arguments.put(String.valueOf(component), values));
        }
        try {
            call.push(components.objectOf(entities.spawn(definition, pos, arguments)));
        } catch (TooManyEntities | IllegalArgumentException e) {
            throw new LuaError(String.valueOf(e.getMessage()));
        }
    }

    private void all(LuaCall call) {
        LuaTable found = state.newTable();
        call.push(found);
        if (call.isNil(1)) {
            payForSearch(state, entities);
            for (Entity entity : entities.all()) {
                found.set((Object) entity.id(), object(entity.id()));
            }
        } else {
            LuaTable ids = call.table(1);
            for (int index = 1; ids.get(index) != null; index++) {
                state.spend(20);
                long id = (long) Args.number(state, ids.get(index));
                found.set((Object) id, object(id));
            }
        }
    }

    private @Nullable LuaTable object(long id) {
        Entity entity = entities.get(id);
        return entity == null ? null : components.objectOf(entity);
    }

    private void pushIds(LuaCall call, List<Entity> found) {
        call.push(state.newNumbers(
                found.stream().mapToDouble(entity -> (double) entity.id()).toArray()));
    }

    private EntityDefinition definition(LuaCall call) {
        String name = Args.text(call, 1);
        return catalog.definition(name)
                .orElseThrow(() -> call.argumentError(1, "no loaded pack defines the entity '" + name + "'"));
    }

    /** A function of a type's number, which gives nothing for a number that no type has. */
    private HostFunction ofType(Function<EntityDefinition, Object> property) {
        return call -> {
            int number = call.isNil(1)
                    ? -1
                    : Args.index(call, 1, catalog.definitions().size());
            if (number >= 0) {
                call.push(property.apply(catalog.definitions().get(number)));
            }
        };
    }
}
