package dev.voxelyard.scripting.voxelcore.world;

import dev.voxelyard.engine.grid.Column;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import dev.voxelyard.scripting.voxelcore.runtime.TickPhase;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads each pack's {@code world.lua}, and raises its events, pack by pack in load order. */
public final class WorldHandlers implements Extension {
    private final ScriptContext context;
    private final Map<String, Map<WorldEvent, LuaString>> handled = new HashMap<>();
    private final Map<WorldEvent, List<LuaString>> listeners = new EnumMap<>(WorldEvent.class);

    public WorldHandlers(ScriptContext context) {
        this.context = context;
        context.state().library("world").define("reload_script", this::reloadScript);
    }

    /** Whether any pack listens for an event. */
    public boolean isHandled(WorldEvent event) {
        return listeners.containsKey(event);
    }

    public void emit(WorldEvent event, @Nullable Object... arguments) {
        for (LuaString name : listeners.getOrDefault(event, List.of())) {
            context.events().emit(name, arguments);
        }
    }

    @Override
    public void loadScripts() {
        context.packs().ids().forEach(this::load);
    }

    @Override
    public void opened(boolean isNew) {
        emit(WorldEvent.WORLD_OPEN, isNew);
    }

    @Override
    public void tick(TickPhase phase, LongSet activeColumns) {
        if (phase == TickPhase.WORLD) {
            emit(WorldEvent.WORLD_TICK);
        }
    }

    @Override
    public void columnActivated(Column column, boolean wasStored) {
        emit(WorldEvent.CHUNK_PRESENT, column.cx(), column.cz(), wasStored);
    }

    @Override
    public void columnDeactivated(Column column) {
        emit(WorldEvent.CHUNK_REMOVE, column.cx(), column.cz());
    }

    @Override
    public void saving() {
        emit(WorldEvent.WORLD_SAVE);
    }

    @Override
    public void closing() {
        emit(WorldEvent.WORLD_QUIT);
    }

    private void reloadScript(LuaCall call) {
        String pack = Args.text(call, 1);
        if (!context.packs().ids().contains(pack)) {
            throw call.argumentError(1, "no such pack");
        }
        load(pack);
    }

    private void load(String pack) {
        handled.put(pack, context.packs().load(pack, "scripts/world.lua", pack, WorldEvent.values()));
        for (WorldEvent event : WorldEvent.values()) {
            List<LuaString> names = context.packs().ids().stream()
                    .filter(id -> event.isAlwaysRaised()
                            || handled.getOrDefault(id, Map.of()).containsKey(event))
                    .map(id -> LuaString.of(id + event.suffix()))
                    .toList();
            listeners.compute(event, (same, old) -> names.isEmpty() ? null : names);
        }
    }
}
