package dev.voxelyard.scripting.voxelcore.file;

import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaError;
import dev.voxelyard.scripting.lua.LuaState;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.lua.LuaUserdata;
import dev.voxelyard.scripting.utility.ByteArrays;
import dev.voxelyard.scripting.voxelcore.runtime.Args;
import java.util.Arrays;

/**
 * The descriptor behind a stream from {@code file.open}: a copy of the file in the script's memory. What is written to
 * it reaches the world when it is flushed or closed.
 */
final class OpenFile extends LuaUserdata {
    private final LuaState state;
    private final VirtualFiles files;
    private final FilePath path;
    private final boolean writes;
    private byte[] bytes;
    private int length;
    private int position;
    private boolean closed;

    private OpenFile(LuaState state, VirtualFiles files, FilePath path, String mode) {
        super(null);
        this.state = state;
        this.files = files;
        this.path = path;
        this.writes = mode.contains("w");
        if (writes == mode.contains("r")) {
            throw new LuaError("a file's mode needs either 'r' or 'w'");
        }
        boolean appends = writes && mode.contains("+") && files.isFile(path);
        bytes = appends || !writes ? files.read(path) : new byte[0];
        length = bytes.length;
        position = appends ? length : 0;
        flush();
    }

    /** The functions that {@code core:io_stream} wants of a source, and {@code open}. */
    static LuaTable functions(LuaState state, VirtualFiles files) {
        return state.newTable()
                .define(
                        "open",
                        call -> call.push(
                                new OpenFile(state, files, FilePath.parse(Args.text(call, 1)), Args.text(call, 2))))
                .define(
                        "read",
                        call -> call.push(ByteArrays.of(state, open(call).read(call.integer(2)))))
                .define("write", call -> open(call).write(ByteArrays.bytes(call, 2)))
                .define("seek", call -> open(call).seek(call.text(2), call.integer(3)))
                .define("tell", call -> call.push(open(call).position))
                .define("available", call -> call.push(open(call).available()))
                .define("flush", call -> open(call).flush())
                .define("is_alive", call -> call.push(!call.userdata(1, OpenFile.class, "file").closed))
                .define("close", call -> open(call).close());
    }

    @Override
    protected long byteSize() {
        return 128L + 2L * path.name().length() + bytes.length;
    }

    private static OpenFile open(LuaCall call) {
        OpenFile file = call.userdata(1, OpenFile.class, "file");
        if (file.closed) {
            throw new LuaError("the file '" + file.path + "' is closed");
        }
        return file;
    }

    private int available() {
        return Math.max(0, length - position);
    }

    private byte[] read(int most) {
        if (writes) {
            throw new LuaError("the file '" + path + "' is open for writing");
        }
        int count = Math.max(0, Math.min(most, available()));
        position += count;
        return count == 0 ? new byte[0] : Arrays.copyOfRange(bytes, position - count, position);
    }

    private void write(byte[] more) {
        if (!writes) {
            throw new LuaError("the file '" + path + "' is open for reading");
        }
        long end = (long) position + more.length;
        WorldDevice.requireFits(end);
        if (end > bytes.length) {
            int capacity = (int) Math.max(end, 2L * bytes.length);
            state.charge(capacity);
            bytes = Arrays.copyOf(bytes, capacity);
        }
        System.arraycopy(more, 0, bytes, position, more.length);
        position = (int) end;
        length = Math.max(length, position);
    }

    private void seek(String mode, int offset) {
        long target = (long) offset
                + switch (mode.isEmpty() ? ' ' : mode.charAt(0)) {
                    case 'b' -> 0;
                    case 'c' -> position;
                    case 'e' -> length;
                    default -> throw new LuaError("a seek's mode is 'b', 'c' or 'e'");
                };
        if (target < 0 || target > Integer.MAX_VALUE) {
            throw new LuaError("cannot seek to " + target + " in '" + path + "'");
        }
        position = (int) target;
    }

    private void flush() {
        if (writes) {
            files.write(path, Arrays.copyOf(bytes, length));
        }
    }

    private void close() {
        flush();
        closed = true;
        bytes = new byte[0];
    }
}
