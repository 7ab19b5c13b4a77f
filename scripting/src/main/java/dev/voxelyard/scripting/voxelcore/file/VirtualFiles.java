package dev.voxelyard.scripting.voxelcore.file;

import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.voxelcore.runtime.CoreScripts;
import dev.voxelyard.scripting.voxelcore.runtime.Extension;
import dev.voxelyard.scripting.voxelcore.runtime.ScriptContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One world's file system. Nothing in it is on the server's disk. Its work is paid for by the running script. */
public final class VirtualFiles implements Extension {
    private static final int FUEL_PER_LOOKUP = 150;

    private final LuaState state;
    private final WorldDevice world;
    private final Map<String, Device> devices = new HashMap<>();

    public VirtualFiles(ScriptContext context) {
        state = context.state();
        world = new WorldDevice(
                context.world().records(), state, context.setup().limits().fileBytes());
        context.content().packs().forEach(pack -> devices.put(pack.id(), new PackDevice(pack.files(), state)));
        devices.put(CoreScripts.PACK, new CoreDevice(state));
        devices.put("res", new CoreDevice(state));
        WorldDevice.ENTRY_POINTS.forEach(entry -> devices.put(entry, world));
    }

    public boolean isFile(FilePath path) {
        return length(path) >= 0;
    }

    public boolean isFolder(FilePath path) {
        Device device = device(path);
        return device != null && device.isFolder(path);
    }

    /** The length of a file, or -1 if the path is no file. */
    public long length(FilePath path) {
        Device device = device(path);
        return device == null ? -1 : device.length(path);
    }

    /** A file's bytes, or a Lua error. */
    public byte[] read(FilePath path) {
        Device device = device(path);
        long length = length(path);
        if (device == null || length < 0) {
            throw new LuaError("there is no file '" + path + "'");
        }
        state.charge(length);
        return device.read(path);
    }

    /** Writes a file in the open change set, or raises a Lua error. */
    public void write(FilePath path, byte[] bytes) {
        writable(path).write(path, bytes);
    }

    /** What lies directly in a folder, by name. */
    public List<FilePath> list(FilePath folder) {
        Device device = device(folder);
        return device == null
                ? List.of()
                : device.namesUnder(folder)
                        .filter(name -> !name.isEmpty())
                        .map(name -> name.split("/", 2)[0])
                        .distinct()
                        .sorted()
                        .map(folder::child)
                        .toList();
    }

    public boolean isWritable(FilePath path) {
        return WorldDevice.ENTRY_POINTS.contains(path.entry());
    }

    /** Makes a folder and those above it; false if it exists. */
    public boolean makeFolder(FilePath path) {
        return !isFolder(path) && writable(path).makeFolder(path);
    }

    @Override
    public void operationEnded(boolean kept) {
        world.forgetUsage();
    }

    WorldDevice writable(FilePath path) {
        if (!isWritable(path)) {
            throw new LuaError(
                    "access denied: '" + path + "' is read-only; scripts write to world:, config: and export:");
        }
        return world;
    }

    private @Nullable Device device(FilePath path) {
        state.spend(FUEL_PER_LOOKUP + 4L * path.name().length());
        return devices.get(path.entry());
    }
}
