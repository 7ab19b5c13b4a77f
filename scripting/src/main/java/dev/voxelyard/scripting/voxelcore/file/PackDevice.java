package dev.voxelyard.scripting.voxelcore.file;

import dev.voxelyard.content.files.FileTree;
import dev.voxelyard.scripting.lua.LuaState;
import java.util.stream.Stream;

/** A pack's files. */
record PackDevice(FileTree files, LuaState state) implements Device {
    private static final int FUEL_PER_PATH = 40;

    @Override
    public long length(FilePath path) {
        return files.contains(path.name()) ? files.size(path.name()) : -1;
    }

    @Override
    public byte[] read(FilePath path) {
        // The file is held deflated.
        state.spend(files.size(path.name()));
        return files.read(path.name()).orElseThrow();
    }

    @Override
    public Stream<String> namesUnder(FilePath folder) {
        state.spend((long) FUEL_PER_PATH * files.paths().size());
        // The tree matches a folder in any spelling, so its steps are counted, not its characters.
        int steps = (int) folder.inside().chars().filter(c -> c == '/').count();
        return files.under(folder.name()).stream().map(name -> name.split("/", steps + 1)[steps]);
    }
}
