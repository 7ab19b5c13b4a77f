package dev.voxelyard.scripting.voxelcore.file;

import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.voxelcore.runtime.CoreScripts;
import java.util.stream.Stream;

/** Our own Lua files. They can be read, but not listed. */
record CoreDevice(LuaState state) implements Device {
    private static final int FUEL_PER_LOOKUP = 25_000;

    @Override
    public long length(FilePath path) {
        state.spend(FUEL_PER_LOOKUP);
        return CoreScripts.read(path.name()).map(bytes -> bytes.length).orElse(-1);
    }

    @Override
    public byte[] read(FilePath path) {
        return CoreScripts.read(path.name()).orElseThrow();
    }

    @Override
    public Stream<String> namesUnder(FilePath folder) {
        return Stream.empty();
    }
}
