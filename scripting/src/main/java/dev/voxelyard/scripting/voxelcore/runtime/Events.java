package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.content.LoadedContent;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@code events} library: the bus that carries every handler, the packs' own and those of the engine's events. */
public final class Events {
    private static final LuaString HANDLERS = LuaString.of("handlers");

    private final LuaState state;
    private final Handlers handlers;
    private final LoadedContent content;
    private final LuaTable library;

    Events(LuaState state, Handlers handlers, LoadedContent content) {
        this.state = state;
        this.handlers = handlers;
        this.content = content;
        library = state.library("events")
                .set(HANDLERS, state.newTable())
                .define("on", this::on)
                .define("reset", call -> reset(event(call), call.value(2)))
                .define("remove", this::remove)
                .define("remove_by_prefix", call -> removeByPrefix(call.text(1)))
                .define("emit", call -> call.push(call.isNil(1) ? null : firstTrue(event(call), call.valuesFrom(2))));
        state.registry().set("events", library);
    }

    /** Calls an event's handlers, each under the guards. True if one of them returned a true value. */
    public boolean emit(LuaString event, @Nullable Object... arguments) {
        return LuaType.isTrue(firstTrue(event, arguments));
    }

    /** Makes a function the only handler of an event, or with null leaves it none. */
    public void reset(Object event, @Nullable Object handler) {
        byEvent().set(event, handler == null ? null : state.newTable().add(handler));
    }

    /** Drops the handlers of all events of a pack. */
    public void removeByPrefix(String pack) {
        LuaString prefix = state.string(pack + ":");
        for (LuaTable.Entry entry : byEvent().entries()) {
            if (entry.key() instanceof LuaString name
                    && name.length() >= prefix.length()
                    && name.regionMatches(0, prefix, 0, prefix.length())) {
                byEvent().set(name, null);
            }
        }
    }

    private @Nullable Object firstTrue(Object event, @Nullable Object[] arguments) {
        Object result = null;
        if (byEvent().get(event) instanceof LuaTable list) {
            // A handler may add further ones, which then run too; only the allowance ends a list that keeps growing.
            for (int index = 1; list.get(index) != null; index++) {
                Object returned = handlers.call(event, list.get(index), arguments);
                result = LuaType.isTrue(result) ? result : returned;
            }
        }
        return result;
    }

    private void on(LuaCall call) {
        String name = call.text(1);
        String prefix = name.substring(0, Math.max(0, name.indexOf(':')));
        if (!prefix.equals(CoreScripts.PACK) && content.pack(prefix).isEmpty()) {
            throw call.argumentError(1, "an event's name must start with the id of a loaded pack and ':'");
        }
        if (byEvent().get(event(call)) instanceof LuaTable list) {
            list.add(call.value(2));
        } else {
            reset(event(call), call.value(2));
        }
        call.pushArgument(2);
    }

    private void remove(LuaCall call) {
        if (byEvent().get(call.value(1)) instanceof LuaTable list) {
            int length = list.length();
            for (int index = 1; index <= length; index++) {
                if (Objects.equals(list.get(index), call.value(2))) {
                    list.copyElements(list, index + 1, index, length - index);
                    list.set(length, null);
                    return;
                }
            }
        }
    }

    private static Object event(LuaCall call) {
        Object event = call.value(1);
        if (event == null) {
            throw call.typeError(1, "string");
        }
        return event;
    }

    /** Scripts can reach this table, and so can spoil it. */
    private LuaTable byEvent() {
        if (library.get(HANDLERS) instanceof LuaTable table) {
            return table;
        }
        LuaTable fresh = state.newTable();
        library.set(HANDLERS, fresh);
        return fresh;
    }
}
