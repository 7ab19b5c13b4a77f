package dev.voxelyard.scripting.lua;

import dev.voxelyard.scripting.lua.compiler.Bytecode;
import dev.voxelyard.scripting.lua.compiler.LuaCompiler;
import dev.voxelyard.scripting.lua.compiler.SyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Compiled source. It is immutable: any number of states may {@linkplain LuaState#load load} it, on any threads. */
public final class LuaChunk {
    final Prototype main;
    final long byteSize;

    private LuaChunk(Prototype main, long byteSize) {
        this.main = main;
        this.byteSize = byteSize;
    }

    /**
     * Compiles source text.
     *
     * @param name what messages call the chunk, such as {@code base:scripts/door.lua}
     * @throws LuaError of the kind {@code SYNTAX}, with the line
     */
    public static LuaChunk compile(String name, byte[] source) {
        return compile(new Prototype.Origin(name, LuaString.of("@" + name)), source, fuel -> {}, bytes -> {});
    }

    public static LuaChunk compile(String name, String source) {
        return compile(name, source.getBytes(StandardCharsets.UTF_8));
    }

    static LuaChunk compile(Prototype.Origin origin, byte[] source, LongConsumer spendFuel, LongConsumer chargeBytes) {
        try {
            Bytecode bytecode = LuaCompiler.compile(source, spendFuel);
            long byteSize = Prototype.byteSizeWithChildren(bytecode) + source.length;
            chargeBytes.accept(byteSize);
            return new LuaChunk(new Prototype(origin, bytecode, new HashMap<>()), byteSize);
        } catch (SyntaxException e) {
            throw LuaError.syntax(origin.name(), e.line(), e.reason());
        }
    }

    /** The first syntax error of a source text, if it has one. */
    public static Optional<LuaError> checkSyntax(String name, byte[] source) {
        try {
            compile(name, source);
            return Optional.empty();
        } catch (LuaError e) {
            return Optional.of(e);
        }
    }

    public String name() {
        return main.origin.name();
    }
}
