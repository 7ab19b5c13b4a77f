package dev.voxelyard.scripting.voxelcore.runtime;

import dev.voxelyard.scripting.lua.LuaChunk;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** The Lua that ships in the jar, under {@code core/} on the class path. */
public final class CoreScripts {
    /** The entry point of its files. */
    public static final String PACK = "core";

    private static final Pattern PLAIN_PATH = Pattern.compile("([\\w-]+/)*[\\w-]+\\.lua");

    private CoreScripts() {}

    /** A file, by its path below {@code core/}. */
    public static Optional<byte[]> read(String path) {
        if (!PLAIN_PATH.matcher(path).matches()) {
            return Optional.empty();
        }
        try (InputStream in = CoreScripts.class.getResourceAsStream("/core/" + path)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Compiles {@code core/scripts/NAME.lua}, for {@link ScriptContext#install}. */
    public static LuaChunk compile(String name) {
        String path = "scripts/" + name + ".lua";
        return LuaChunk.compile(PACK + ":" + path, read(path).orElseThrow());
    }
}
