package dev.voxelyard.scripting.voxelcore.entity;

import dev.voxelyard.engine.entity.Bounds;
import dev.voxelyard.engine.entity.Pathfinder;
import dev.voxelyard.engine.space.Pos;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** The {@code pathfinding} library. Every search runs at once, on the caller's budget. */
public final class PathfindingLibrary {
    private static final int MAX_AGENTS = 100_000;
    private static final int MAX_VISITED = 100_000;
    private static final int MAX_JUMP_HEIGHT = 16;
    private static final int MAX_TAGS = 16;
    private static final int DEFAULT_TAG_COST = 10;
    private static final int FUEL_PER_VISIT = 400;
    private static final int BYTES_PER_AGENT = 256;

    private final LuaState state;
    private final World world;
    private final Map<Long, Agent> agents = new HashMap<>();
    /** By agent. They are in Lua so that they count against the scripts' memory. */
    private final LuaTable waitingRoutes;

    private long lastId;

    private PathfindingLibrary(ScriptContext context) {
        state = context.state();
        world = context.world();
        waitingRoutes = state.newTable();
        state.registry().set("routes", waitingRoutes);
    }

    public static void install(ScriptContext context) {
        new PathfindingLibrary(context).define();
    }

    private void define() {
        state.library("pathfinding")
                .define("create_agent", this::create)
                .define("remove_agent", call -> {
                    waitingRoutes.set((Object) Args.whole(call, 1), null);
                    call.push(agents.remove(Args.whole(call, 1)) != null);
                })
                .define("is_enabled", call -> {
                    Agent agent = agents.get(Args.whole(call, 1));
                    call.push(agent != null && agent.enabled);
                })
                .define("set_enabled", ofAgent((agent, call) -> agent.enabled = call.isTrue(2)))
                .define("set_max_visited", ofAgent((agent, call) -> agent.maxVisited = within(call, 2, MAX_VISITED)))
                .define(
                        "set_jump_height",
                        ofAgent((agent, call) -> agent.jumpHeight = within(call, 2, MAX_JUMP_HEIGHT)))
                .define("avoid_tag", ofAgent(PathfindingLibrary::avoid))
                .define("make_route", ofAgent((agent, call) -> call.push(route(agent, call))))
                .define(
                        "make_route_async",
                        ofAgent((agent, call) -> waitingRoutes.set((Object) Args.whole(call, 1), route(agent, call))))
                .define("pull_route", call -> call.push(waitingRoutes.get((Object) Args.whole(call, 1))));
    }

    private void create(LuaCall call) {
        if (agents.size() >= MAX_AGENTS) {
            throw new LuaError("a world has at most " + MAX_AGENTS + " agents; remove those that are done");
        }
        state.charge(BYTES_PER_AGENT);
        agents.put(++lastId, new Agent());
        call.push(lastId);
    }

    private LuaTable route(Agent agent, LuaCall call) {
        Pathfinder.Route route = new Pathfinder(world, agent.jumpHeight, agent.tagCosts)
                .find(
                        cell(call, 2),
                        cell(call, 3),
                        agent.maxVisited,
                        () -> state.spend((long) FUEL_PER_VISIT * (1 + agent.jumpHeight)));
        LuaTable points = state.newTable();
        route.cells().forEach(cell -> points.add(state.newNumbers(cell.x(), cell.y(), cell.z())));
        return points.set("total_visited", route.visited());
    }

    private static void avoid(Agent agent, LuaCall call) {
        String tag = Args.text(call, 2);
        if (tag.length() > Bounds.MAX_NAME_LENGTH
                || (agent.tagCosts.size() >= MAX_TAGS && !agent.tagCosts.containsKey(tag))) {
            throw call.argumentError(
                    2, "an agent avoids at most " + MAX_TAGS + " tags of " + Bounds.MAX_NAME_LENGTH + " characters");
        }
        agent.tagCosts.put(tag, call.isNil(3) ? DEFAULT_TAG_COST : within(call, 3, Integer.MAX_VALUE));
    }

    private HostFunction ofAgent(BiConsumer<Agent, LuaCall> function) {
        return call -> {
            Agent agent = agents.get(Args.whole(call, 1));
            if (agent != null) {
                function.accept(agent, call);
            }
        };
    }

    private static int within(LuaCall call, int index, int max) {
        return (int) Math.max(0, Math.min(max, Args.whole(call, index)));
    }

    private static Pos cell(LuaCall call, int index) {
        Vec3 point = Methods.vector(call, index);
        return new Pos((int) Math.floor(point.x()), (int) Math.floor(point.y()), (int) Math.floor(point.z()));
    }

    private static final class Agent {
        final Map<String, Integer> tagCosts = new HashMap<>();
        boolean enabled = true;
        int maxVisited = 1_000;
        int jumpHeight = 1;
    }
}
