package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.engine.world.BlockEvents;
import dev.voxelyard.engine.world.World;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaChunk;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.library.Sandbox;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** One world's Lua state, and all that its libraries share. It belongs to the world's writer. */
public final class ScriptContext {
    private final ScriptSetup setup;
    private final LuaState state;
    private final ScriptLog log;
    private final ChangeCost changeCost;
    private final Handlers handlers;
    private final Events events;
    private final PackScripts packs;
    private final Map<Class<?>, Object> parts = new HashMap<>();
    private final List<Extension> extensions = new ArrayList<>();
    private LongPredicate players = id -> false;

    public ScriptContext(ScriptSetup setup) {
        this.setup = setup;
        state = Sandbox.newState(setup.limits().state());
        state.drawOn(setup.room());
        log = new ScriptLog(state, setup.log());
        changeCost = new ChangeCost(state, setup.world());
        handlers = new Handlers(state, setup.limits(), log, changeCost);
        events = new Events(state, handlers, setup.content());
        packs = new PackScripts(state, setup.content(), handlers, events);
    }

    public ScriptSetup setup() {
        return setup;
    }

    public World world() {
        return setup.world();
    }

    public LoadedContent content() {
        return setup.content();
    }

    public LuaState state() {
        return state;
    }

    public ScriptLog log() {
        return log;
    }

    public ChangeCost changeCost() {
        return changeCost;
    }

    public Handlers handlers() {
        return handlers;
    }

    public Events events() {
        return events;
    }

    public PackScripts packs() {
        return packs;
    }

    /** Makes a part known to {@link #get}. If it is an {@link Extension}, its hooks are called from here on. */
    public void add(Object part) {
        parts.put(part.getClass(), part);
        if (part instanceof Extension extension) {
            extensions.add(extension);
        }
    }

    /** The part of a class, which must have been added. */
    public <T> T get(Class<T> type) {
        return type.cast(Objects.requireNonNull(parts.get(type), type::getName));
    }

    public List<Extension> extensions() {
        return Collections.unmodifiableList(extensions);
    }

    /** Says which player ids exist. */
    public void recognisePlayers(LongPredicate exists) {
        players = exists;
    }

    /** The player that an argument names, or {@link BlockEvents#NO_PLAYER} if it names none. */
    public long player(LuaCall call, int index) {
        Double id = state.toNumber(call.value(index));
        return id != null && players.test(id.longValue()) ? id.longValue() : BlockEvents.NO_PLAYER;
    }

    /** Runs a script of our own in {@code _G}, and gives its first result, which stays live. */
    public @Nullable Object install(LuaChunk script, @Nullable Object... arguments) {
        Object result = state.call(state.load(script, state.globals()), arguments);
        state.registry().set(script.name(), result);
        return result;
    }
}
