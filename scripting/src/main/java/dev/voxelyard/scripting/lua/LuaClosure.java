package dev.voxelyard.scripting.lua;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A function written in Lua. */
final class LuaClosure extends LuaFunction {
    static final int BYTES = 52;

    final Prototype prototype;
    final Upvalue[] upvalues;
    LuaTable globals;

    LuaClosure(Prototype prototype, Upvalue[] upvalues, LuaTable globals) {
        this.prototype = prototype;
        this.upvalues = upvalues;
        this.globals = globals;
    }

    @Override
    public LuaTable environment() {
        return globals;
    }

    @Override
    public String chunkName() {
        return prototype.origin.name();
    }

    @Override
    public List<String> parameterNames() {
        return IntStream.range(0, prototype.parameters)
                .mapToObj(register -> Objects.requireNonNullElse(prototype.bytecode.localName(register, 0), "?"))
                .toList();
    }

    @Override
    long trace(HeapWalk walk) {
        walk.visit(globals);
        walk.visitPrototype(prototype);
        for (Upvalue upvalue : upvalues) {
            walk.visit(upvalue);
        }
        return BYTES + 4L * upvalues.length;
    }
}
