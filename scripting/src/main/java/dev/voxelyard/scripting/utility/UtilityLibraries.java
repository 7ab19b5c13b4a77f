package dev.voxelyard.scripting.utility;

import dev.voxelyard.scripting.lua.LuaChunk;
import dev.voxelyard.scripting.lua.LuaState;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Adds the libraries of this package to a state that has Lua's own. */
public final class UtilityLibraries {
    /** Compiled once, since every world installs them when it opens. */
    private static final List<LuaChunk> EXTENSIONS = Stream.of("table", "string", "math", "bit", "globals")
            .map(UtilityLibraries::compile)
            .toList();

    private UtilityLibraries() {}

    public static void install(LuaState state) {
        BaseFunctions.install(state);
        ByteArrayLibrary.install(state);
        ByteViewLibrary.install(state);
        ByteUtilLibrary.install(state);
        Base64Library.install(state);
        CompressionLibrary.install(state);
        Checksum.install(state);
        Utf8Library.install(state);
        JsonLibrary.install(state);
        BinaryJsonLibrary.install(state);
        TomlLibrary.install(state);
        YamlLibrary.install(state);
        XmlLibrary.install(state);
        RandomLibrary.install(state);
        Noise.install(state);
        VectorLibrary.install(state);
        MatrixLibrary.install(state);
        QuaternionLibrary.install(state);
        EXTENSIONS.forEach(chunk -> state.call(state.load(chunk, state.globals())));
    }

    private static LuaChunk compile(String name) {
        String path = "extensions/" + name + ".lua";
        try (InputStream source = Objects.requireNonNull(UtilityLibraries.class.getResourceAsStream(path), path)) {
            return LuaChunk.compile("core:" + path, source.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
