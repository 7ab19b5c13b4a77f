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
    final Step[] steps;
    final @Nullable Object[] constants;
    final double[] constantNumbers;
    final Prototype[] children;
    final int parameters;
    final boolean isVararg;
    final int registers;
    final int entryFuel;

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
        steps = new StepLinker(code, constants, constantNumbers).link();
        entryFuel = steps[0].fuel + parameters / 2;
        children = compiled.children.stream()
                .map(child -> new Prototype(origin, child, strings))
                .toArray(Prototype[]::new);
    }

    /** The size of the prototype for some bytecode, without its children and the strings among its constants. */
    static long byteSize(Bytecode compiled) {
        return 96 + 12L * compiled.constants.length + (long) Step.BYTES * compiled.code.length + compiled.byteSize();
    }

    static long byteSizeWithChildren(Bytecode compiled) {
        return byteSize(compiled)
                + compiled.children.stream()
                        .mapToLong(Prototype::byteSizeWithChildren)
                        .sum();
    }
}
