package dev.voxelyard.scripting.voxelcore.entity;

import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.entity.Entities;
import dev.voxelyard.engine.entity.Entity;
import dev.voxelyard.engine.entity.EntityHit;
import dev.voxelyard.engine.ray.Ray;
import dev.voxelyard.engine.ray.RayHit;
import dev.voxelyard.engine.ray.Raycast;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** {@code entities.raycast} and {@code world.raycast}: rays that hit entities and blocks, whichever is nearer. */
final class EntityRays {
    private static final int FUEL_PER_CELL = 4;
    /** A ray ends where the loaded columns do, so a miss pays for no more cells than this. */
    private static final int LONGEST_MISS = 2048;

    private final LuaState state;
    private final World world;
    private final Entities entities;

    private EntityRays(ScriptContext context) {
        state = context.state();
        world = context.world();
        entities = Entities.of(world);
    }

    static void install(ScriptContext context) {
        EntityRays rays = new EntityRays(context);
        context.state().library("entities").define("raycast", rays::withArguments);
        context.state().library("world").define("raycast", rays::withTable);
    }

    private void withArguments(LuaCall call) {
        long ignored = Args.whole(call, 4);
        IntPredicate listed = filter(call.isNil(6) ? null : call.table(6), true, world.blocks()::numberOf);
        boolean anyBlock = call.isTrue(7);
        call.push(cast(
                new Ray(Methods.vector(call, 1), Methods.vector(call, 2), Args.number(call, 3)),
                block -> listed.test(block) && (anyBlock || isSelectable(block)),
                entity -> entity.id() != ignored && entity.definition().selectable(),
                call.value(5)));
    }

    private void withTable(LuaCall call) {
        LuaTable options = call.table(1);
        if (options.get("distance") == null) {
            throw call.argumentError(1, "the field 'distance' is missing");
        }
        Ray ray = new Ray(vector(call, "start"), vector(call, "dir"), Args.number(state, options.get("distance")));
        IntPredicate blocks =
                filter(options.get("filter_blocks"), flag(options, "blocks_exclusion", true), world.blocks()::numberOf);
        IntPredicate types = filter(
                options.get("filter_entities"),
                flag(options, "entities_exclusion", false),
                entities.catalog()::numberOf);
        boolean anyBlock = flag(options, "nonselect_blocks", false);
        boolean anyEntity = flag(options, "nonselect_entities", false);
        boolean hitsEntities = flag(options, "entities", true);
        long ignored = (long) Args.number(state, options.get("ignore_uid"));
        call.push(cast(
                ray,
                block -> blocks.test(block) && (anyBlock || isSelectable(block)),
                entity -> hitsEntities
                        && entity.id() != ignored
                        && (anyEntity || entity.definition().selectable())
                        && types.test(
                                entities.catalog().numberOf(entity.definition().name())),
                null));
    }

    private @Nullable LuaTable cast(
            Ray ray, IntPredicate blocks, Predicate<Entity> bodies, @Nullable Object destination) {
        EntityLibrary.payForSearch(state, entities);
        RayHit block = Raycast.cast(world, ray, blocks, false);
        double reach = block == null ? ray.limit() : block.t();
        double cells = reach * ray.direction().length();
        state.spend(FUEL_PER_CELL * (long) Math.max(0, block == null ? Math.min(cells, LONGEST_MISS) : cells));
        EntityHit body = entities.raycast(new Ray(ray.start(), ray.direction(), reach), bodies);
        LuaTable result = destination instanceof LuaTable given ? given : state.newTable(0, 5);
        if (body != null) {
            Vec3 point = body.point();
            Pos cell = new Pos((int) Math.floor(point.x()), (int) Math.floor(point.y()), (int) Math.floor(point.z()));
            return describe(result, ray, point, cell, body.normal())
                    .set("entity", body.entity().id())
                    .set("block", null);
        }
        return block == null
                ? null
                : describe(result, ray, block.point(), block.pos(), block.normal())
                        .set("entity", null)
                        .set("block", Cell.block(block.cell()));
    }

    private LuaTable describe(LuaTable result, Ray ray, Vec3 point, Pos cell, @Nullable Direction normal) {
        return result.set("endpoint", state.newNumbers(point.x(), point.y(), point.z()))
                .set("iendpoint", state.newNumbers(cell.x(), cell.y(), cell.z()))
                .set(
                        "normal",
                        normal == null ? state.newNumbers(0, 0, 0) : state.newNumbers(normal.x, normal.y, normal.z))
                .set("length", point.along(ray.start(), -1).length());
    }

    /** Which numbers a list of names and numbers lets through. Without a list, all. */
    private IntPredicate filter(@Nullable Object list, boolean excludes, ToIntFunction<String> numberOf) {
        if (!(list instanceof LuaTable entries)) {
            return number -> true;
        }
        IntSet listed = new IntOpenHashSet();
        for (int index = 1; index <= entries.length(); index++) {
            Object entry = entries.get(index);
            state.spend(entry instanceof LuaString name ? 20L + name.length() : 20);
            listed.add(
                    entry instanceof LuaString name
                            ? numberOf.applyAsInt(name.toString())
                            : (int) Args.number(state, entry));
        }
        return number -> listed.contains(number) != excludes;
    }

    private boolean isSelectable(int block) {
        return world.blocks().get(block).placement().selectable();
    }

    private Vec3 vector(LuaCall call, String field) {
        if (!(call.table(1).get(field) instanceof LuaTable list) || list.length() < 3) {
            throw call.argumentError(1, "the field '" + field + "' must be an array of 3 numbers");
        }
        return new Vec3(
                Args.number(state, list.get(1)), Args.number(state, list.get(2)), Args.number(state, list.get(3)));
    }

    private static boolean flag(LuaTable options, String field, boolean absent) {
        return options.get(field) == null ? absent : LuaType.isTrue(options.get(field));
    }
}
