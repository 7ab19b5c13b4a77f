package dev.voxelyard.fuzz;

import dev.voxelyard.scripting.lua.Budget;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaFunction;
import dev.voxelyard.scripting.lua.LuaLimits;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.library.Sandbox;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;

/** Lua's pattern functions. The file's name is the pattern, and its content the subject, a line break, and a replacement. */
final class PatternTarget implements Target {
    private static final Budget BUDGET = new Budget(1_000_000, Duration.ofMinutes(5));
    private static final String CALLS = """
            local pattern, text = ...
            local subject, replacement = text:match('^([^\\n]*)\\n?(.*)$')
            subject:find(pattern, #replacement - 3)
            subject:match(pattern)
            for _ in subject:gmatch(pattern) do end
            subject:gsub(pattern, {a = 'b'})
            subject:gsub(pattern, replacement)
            """;

    private final LuaState state = Sandbox.newState(LuaLimits.DEFAULT.withHeapBytes(8 << 20));
    private final LuaFunction calls = state.load("patterns", CALLS, state.globals());

    @Override
    public Map<String, byte[]> seeds() {
        return Map.of(
                "^(%a+)%s*=%s*(.-)$", Fixtures.utf8("depth = 12\n%2:%1"),
                "%b()", Fixtures.utf8("f(a(b)c)d\n[%0]"),
                "%f[%w]%w+()", Fixtures.utf8("one, two\n%%"),
                "([\"'])[^%]a-f%d]?(.*)%1", Fixtures.utf8("say 'hello' twice\n%2"),
                "a*a*a-b", Fixtures.utf8("aaaaaaaaaaaaaaaaaaaaaaaa\nx"));
    }

    @Override
    public boolean read(String name, byte[] bytes) {
        byte[] pattern = name.getBytes(StandardCharsets.ISO_8859_1);
        LuaError error = state.run(BUDGET, calls, state.string(pattern), state.string(bytes))
                .error();
        if (error != null && error.getCause() != null) {
            throw new AssertionError("A fault of the matcher became a script's error", error);
        }
        return error == null;
    }
}
