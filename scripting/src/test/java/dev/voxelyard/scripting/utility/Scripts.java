package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.Budget;
import dev.voxelyard.scripting.lua.LuaLimits;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.Outcome;
import dev.voxelyard.scripting.lua.library.Sandbox;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Runs Lua in a state with the utility libraries, and a {@code require} for the {@code core:} modules. */
final class Scripts {
    final LuaState state;

    Scripts() {
        this(LuaLimits.DEFAULT);
    }

    Scripts(LuaLimits limits) {
        state = Sandbox.newState(limits);
        UtilityLibraries.install(state);
        state.globals().define("require", call -> {
            String name = call.text(1);
            if (state.loaded().get(name) == null) {
                String source = resource("/core/modules/" + name.substring("core:".length()) + ".lua");
                state.loaded().set(name, state.call(state.load(name, source, state.globals())));
            }
            call.push(state.loaded().get(name));
        });
    }

    static String resource(String path) {
        try (InputStream input = Objects.requireNonNull(Scripts.class.getResourceAsStream(path), path)) {
            return new String(input.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Outcome run(String name, String source, Object... arguments) {
        return state.run(Budget.HANDLER, state.load(name, source, state.globals()), arguments);
    }
}
