package dev.voxelyard.scripting.lua;

import org.jspecify.annotations.Nullable;

/** A host function as a Lua value. */
final class HostClosure extends LuaFunction {
    private static final int BYTES = 96;

    final String name;
    final HostFunction body;
    private final @Nullable Object[] captured;

    HostClosure(Meter meter, String name, HostFunction body, @Nullable Object... captured) {
        meter.charge(BYTES);
        this.name = name;
        this.body = body;
        this.captured = captured;
    }

    @Override
    long trace(HeapWalk walk) {
        for (Object value : captured) {
            walk.visit(value);
        }
        return BYTES;
    }
}
