package dev.voxelyard.scripting.voxelcore.player;

import dev.voxelyard.engine.player.Gaze;
import dev.voxelyard.engine.player.Player;
import dev.voxelyard.engine.player.Players;
import dev.voxelyard.engine.player.Profile;
import dev.voxelyard.engine.player.Stance;
import dev.voxelyard.engine.player.Steering;
import dev.voxelyard.engine.player.Target;
import dev.voxelyard.engine.player.Trait;
import dev.voxelyard.engine.space.Vec3;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.HostFunction;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code player} library. A function of a player that does not exist does nothing, and returns nothing. */
public final class PlayerLibrary {
    private static final int FUEL_PER_LISTED = 10;
    private static final int FUEL_PER_WRITE = 1_000;
    private static final int FUEL_PER_RAY_CELL = 50;
    private static final int FUEL_PER_NEW_PLAYER = 20_000;

    private final World world;
    private final LuaState state;
    private final Players players;

    private PlayerLibrary(ScriptContext context) {
        world = context.world();
        state = context.state();
        players = Players.of(world);
    }

    public static void install(ScriptContext context) {
        PlayerLibrary functions = new PlayerLibrary(context);
        LuaTable library = context.state().library("player");
        functions.defineStance(library);
        functions.defineProfile(library);
        functions.defineWorld(library);
        context.recognisePlayers(id -> functions.players.find(id) != null);
    }

    /**
     * The player that the first argument names. Packs for one player say nil or 0 for it; that is the one who acts, or
     * else the first who is present.
     */
    static @Nullable Player named(Players players, LuaCall call) {
        long id = Args.whole(call, 1);
        Player player = call.isNil(1) ? null : players.find(id);
        return (player != null || id != 0) ? player : local(players);
    }

    static @Nullable Player local(Players players) {
        Player acting = players.find(players.acting());
        return acting != null ? acting : players.present().stream().findFirst().orElse(null);
    }

    private void defineStance(LuaTable library) {
        library.define("get_pos", reading((call, player) -> push(call, player.pos())))
                .define("set_pos", steering((call, stance) -> Steering.NONE.withPos(vector(call))))
                .define(
                        "get_vel",
                        reading((call, player) -> push(call, player.stance().velocity())))
                .define("set_vel", steering((call, stance) -> Steering.NONE.withVelocity(vector(call))))
                .define("get_rot", reading((call, player) -> {
                    Gaze gaze = player.stance().gaze();
                    call.push(gaze.yaw()).push(gaze.pitch()).push(gaze.roll());
                }))
                .define(
                        "set_rot",
                        steering((call, stance) -> Steering.NONE.withGaze(new Gaze(
                                Args.number(call, 2),
                                Args.number(call, 3),
                                call.isNil(4) ? stance.gaze().roll() : Args.number(call, 4)))))
                .define("get_dir", reading((call, player) -> {
                    Vec3 direction = player.stance().gaze().direction();
                    call.push(state.newNumbers(direction.x(), direction.y(), direction.z()));
                }))
                .define(
                        "get_inventory",
                        reading((call, player) -> call.push((double) player.inventory())
                                .push(player.stance().slot())))
                .define(
                        "set_selected_slot",
                        steering((call, stance) ->
                                Steering.NONE.withSlot(Math.floorMod(Args.whole(call, 2), Stance.HOTBAR_SLOTS))))
                .define("get_selected_block", reading((call, player) -> {
                    if (target(player) instanceof Target.OnBlock on) {
                        call.push(on.origin().x())
                                .push(on.origin().y())
                                .push(on.origin().z());
                    }
                }))
                .define("get_selected_entity", reading((call, player) -> {
                    if (target(player) instanceof Target.OnEntity on) {
                        call.push((double) on.entity());
                    }
                }));
    }

    private void defineProfile(LuaTable library) {
        for (Trait trait : Trait.values()) {
            String name = trait.name().toLowerCase(Locale.ROOT);
            library.define("is_" + name, reading((call, player) -> call.push(player.has(trait))))
                    .define("set_" + name, changing((call, profile) -> profile.with(trait, call.isTrue(2))));
        }
        library.define(
                        "get_name",
                        reading((call, player) ->
                                call.push(state.string(player.profile().name()))))
                .define("set_name", changing((call, profile) -> profile.withName(Args.text(call, 2))))
                .define(
                        "get_spawnpoint",
                        reading((call, player) -> push(call, player.profile().spawnPoint())))
                .define("set_spawnpoint", changing((call, profile) -> profile.withSpawnPoint(vector(call))))
                .define(
                        "get_interaction_distance",
                        reading((call, player) -> call.push(player.profile().reach())))
                .define(
                        "set_interaction_distance",
                        changing((call, profile) -> profile.withReach(Args.number(call, 2))))
                .define("get_entity", reading((call, player) -> call.push((double) player.entity())))
                .define("set_entity", writing((call, player) -> players.setEntity(player.id(), entityId(call))));
    }

    private void defineWorld(LuaTable library) {
        library.define("create", this::create)
                .define("delete", call -> {
                    state.spend(FUEL_PER_WRITE);
                    players.delete(call.isNil(1) ? BlockEvents.NO_PLAYER : Args.whole(call, 1));
                })
                .define("get_all", call -> pushIds(call, counted(players.all())))
                .define("get_all_in_radius", call -> {
                    ToDoubleFunction<Player> distance = distanceFrom(Args.vector(call, 1));
                    double radius = Args.number(call, 2);
                    pushIds(
                            call,
                            counted(players.present()).filter(player -> distance.applyAsDouble(player) <= radius));
                })
                .define(
                        "get_nearest",
                        call -> counted(players.present())
                                .min(Comparator.comparingDouble(distanceFrom(Args.vector(call, 1))))
                                .ifPresent(player -> call.push((double) player.id())));
    }

    private void create(LuaCall call) {
        String name = Args.text(call, 1);
        long chosen = call.isNil(2) ? BlockEvents.NO_PLAYER : Args.whole(call, 2);
        if (chosen < BlockEvents.NO_PLAYER || chosen > Players.MAX_CHOSEN_ID) {
            throw call.argumentError(2, "a player's id is 0 to " + Players.MAX_CHOSEN_ID);
        }
        state.spend(FUEL_PER_NEW_PLAYER);
        long id = chosen == BlockEvents.NO_PLAYER ? players.nextId() : chosen;
        Player existing = players.find(id);
        if (existing == null) {
            players.create(id, name, "", null);
        } else {
            players.setProfile(id, existing.profile().withName(name));
        }
        players.presence().wake(id);
        call.push((double) id);
    }

    private @Nullable Target target(Player player) {
        state.spend(FUEL_PER_RAY_CELL * (long) player.profile().reach());
        return Target.of(world, player);
    }

    private Stream<Player> counted(List<Player> list) {
        state.spend((long) FUEL_PER_LISTED * list.size());
        return list.stream();
    }

    private void pushIds(LuaCall call, Stream<Player> found) {
        call.push(state.newNumbers(
                found.mapToDouble(player -> (double) player.id()).toArray()));
    }

    private HostFunction reading(BiConsumer<LuaCall, Player> function) {
        return call -> {
            Player player = named(players, call);
            if (player != null) {
                function.accept(call, player);
            }
        };
    }

    private HostFunction writing(BiConsumer<LuaCall, Player> function) {
        return reading((call, player) -> {
            state.spend(FUEL_PER_WRITE);
            function.accept(call, player);
        });
    }

    private HostFunction steering(BiFunction<LuaCall, Stance, Steering> change) {
        return writing((call, player) -> players.set(player.id(), change.apply(call, player.stance())));
    }

    private HostFunction changing(BiFunction<LuaCall, Profile, Profile> change) {
        return writing((call, player) -> players.setProfile(player.id(), change.apply(call, player.profile())));
    }

    /** An entity's id, or its object. */
    private static long entityId(LuaCall call) {
        return call.value(2) instanceof LuaTable entity
                ? Args.truncate(Args.number(call.state(), entity.get("eid")))
                : Args.whole(call, 2);
    }

    private static ToDoubleFunction<Player> distanceFrom(Vec3 point) {
        return player -> player.pos().along(point, -1).length();
    }

    private static Vec3 vector(LuaCall call) {
        return new Vec3(Args.number(call, 2), Args.number(call, 3), Args.number(call, 4));
    }

    private static void push(LuaCall call, Vec3 vector) {
        call.push(vector.x()).push(vector.y()).push(vector.z());
    }
}
