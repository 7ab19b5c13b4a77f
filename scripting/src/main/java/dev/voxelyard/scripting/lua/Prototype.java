package dev.voxelyard.scripting.lua;

import dev.voxelyard.scripting.lua.compiler.Bytecode;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A compiled function with its constants as slots. It is immutable, and states share it. */
final class Prototype {
    /**
     * Where a chunk came from.
     *
     * @param name the name in messages
     * @param source the name in full, as {@code debug.getinfo} gives it
     */
    record Origin(String name, LuaString source) {}

    final Origin origin;
    final Bytecode bytecode;
    final long[] code;
    final @Nullable Object[] constants;
    final double[] constantNumbers;
    final Prototype[] children;
    final int parameters;
    final boolean isVararg;
    final int registers;

    /** {@code strings} holds the chunk's strings, so that all its functions use the same object for each. */
    Prototype(Origin origin, Bytecode compiled, Map<String, LuaString> strings) {
        this.origin = origin;
        bytecode = compiled;
        code = compiled.code;
        parameters = compiled.parameters;
        isVararg = compiled.isVararg;
        registers = compiled.registers;
        constants = new Object[compiled.constants.length];
        constantNumbers = new double[constants.length];
        for (int index = 0; index < constants.length; index++) {
            Object constant = compiled.constants[index];
            if (constant instanceof String bytes) {
                constants[index] = strings.computeIfAbsent(
                        bytes, key -> new LuaString(key.getBytes(StandardCharsets.ISO_8859_1), LuaString.SHARED));
            } else if (constant instanceof Double number) {
                constants[index] = Slots.NUMBER;
                constantNumbers[index] = number;
            } else {
                constants[index] = constant;
            }
        }
        children = compiled.children.stream()
                .map(child -> new Prototype(origin, child, strings))
                .toArray(Prototype[]::new);
    }

    /** The size without the children and the strings among the constants. */
    long byteSize() {
        return 96 + 12L * constants.length + bytecode.byteSize();
    }

    long byteSizeWithChildren() {
        long bytes = byteSize();
        for (Prototype child : children) {
            bytes += child.byteSizeWithChildren();
        }
        return bytes;
    }
}
