package dev.voxelyard.scripting.voxelcore.block;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.engine.ray.Ray;
import dev.voxelyard.engine.ray.RayHit;
import dev.voxelyard.engine.ray.Raycast;
import dev.voxelyard.engine.space.Direction;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/** {@code block.raycast}. As in VoxelCore, its arguments and results are floats. */
final class BlockRays {
    private static final LuaString BLOCK = LuaString.of("block");
    private static final LuaString ENDPOINT = LuaString.of("endpoint");
    private static final LuaString CELL = LuaString.of("iendpoint");
    private static final LuaString NORMAL = LuaString.of("normal");
    private static final LuaString LENGTH = LuaString.of("length");

    /** VoxelCore's walk never steps along an axis on which the direction is shorter than this. */
    private static final float NEGLIGIBLE = 1e-6f;

    private static final int FUEL = 60;
    private static final int FUEL_PER_CELL = 4;

    /** A ray ends where the loaded columns do, however long it may be, so a miss pays for no more cells than this. */
    private static final int LONGEST_MISS = 2048;

    private final World world;

    BlockRays(World world) {
        this.world = world;
    }

    void cast(LuaCall call) {
        Vec3 start = Args.vector(call, 1);
        Vec3 given = Args.vector(call, 2);
        Vec3 direction = new Vec3(significant(given.x()), significant(given.y()), significant(given.z()));
        Ray ray = new Ray(start, direction, (float) Args.number(call, 3));
        BlockTable blocks = world.blocks();
        IntSet skipped = filter(call, blocks);
        boolean hitsUnselectable = call.isTrue(6);
        RayHit hit = Raycast.cast(
                world,
                ray,
                block -> (hitsUnselectable || blocks.get(block).placement().selectable()) && !skipped.contains(block),
                false);
        double cellsPerStep = Math.abs(direction.x()) + Math.abs(direction.y()) + Math.abs(direction.z());
        double cells = hit == null ? Math.min(ray.limit() * cellsPerStep, LONGEST_MISS) : hit.t() * cellsPerStep;
        call.state().spend(FUEL + FUEL_PER_CELL * (long) Math.max(0, cells));
        if (hit != null) {
            call.push(describe(call, start, hit));
        }
    }

    private static LuaTable describe(LuaCall call, Vec3 start, RayHit hit) {
        LuaState state = call.state();
        float x = (float) hit.point().x();
        float y = (float) hit.point().y();
        float z = (float) hit.point().z();
        double dx = x - start.x();
        double dy = y - start.y();
        double dz = z - start.z();
        Direction normal = hit.normal();
        return (call.isNil(4) ? state.newTable(0, 5) : call.table(4))
                .set(ENDPOINT, state.newNumbers(x, y, z))
                .set(
                        NORMAL,
                        normal == null ? state.newNumbers(0, 0, 0) : state.newNumbers(normal.x, normal.y, normal.z))
                .set(LENGTH, (float) Math.sqrt(dx * dx + dy * dy + dz * dz))
                .set(
                        CELL,
                        state.newNumbers(hit.pos().x(), hit.pos().y(), hit.pos().z()))
                .set(BLOCK, Cell.block(hit.cell()));
    }

    private static IntSet filter(LuaCall call, BlockTable blocks) {
        if (call.isNil(5)) {
            return IntSet.of();
        }
        LuaTable names = call.table(5);
        IntSet numbers = new IntOpenHashSet();
        for (int index = 1; index <= names.length(); index++) {
            if (names.get(index) instanceof LuaString name) {
                call.state().spend(20L + name.length());
                numbers.add(blocks.numberOf(name.toString()));
            }
        }
        return numbers;
    }

    private static double significant(double component) {
        return Math.abs(component) < NEGLIGIBLE ? 0 : component;
    }
}
