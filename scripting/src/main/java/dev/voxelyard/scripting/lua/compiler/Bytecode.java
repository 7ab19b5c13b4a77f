package dev.voxelyard.scripting.lua.compiler;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One compiled function. Its arrays are open for the executor's speed, and nobody writes to them. */
public final class Bytecode {
    /** A local variable, in scope from one instruction up to another. */
    record Local(String name, int start, int end) {}

    /** The names and lines that error messages need. */
    record DebugInfo(IntList lines, List<Local> locals, List<String> upvalueNames) {}

    /** See {@link Op}. */
    public final long[] code;
    /** Each is null, a Boolean, a Double, or a String with a character for each byte. */
    public final @Nullable Object[] constants;

    public final List<Bytecode> children;
    /** For each upvalue, the enclosing function's register, or the complement of the index of its upvalue. */
    public final int[] captures;

    public final int parameters;
    public final boolean isVararg;
    public final int registers;
    /** 0 for a chunk's main function. */
    public final int firstLine;

    public final int lastLine;
    private final DebugInfo debugInfo;

    Bytecode(
            org.luaj.vm2.Prototype source,
            long[] code,
            @Nullable Object[] constants,
            List<Bytecode> children,
            int[] captures,
            DebugInfo debugInfo) {
        this.code = code;
        this.constants = constants;
        this.children = children;
        this.captures = captures;
        this.debugInfo = debugInfo;
        parameters = source.numparams;
        isVararg = source.is_vararg != 0;
        registers = source.maxstacksize;
        firstLine = source.linedefined;
        lastLine = source.lastlinedefined;
    }

    public int lineAt(int pc) {
        return debugInfo.lines.getInt(pc);
    }

    public int localCount() {
        return debugInfo.locals.size();
    }

    /** The local variable that is in a register at an instruction, if one is. */
    public @Nullable String localName(int register, int pc) {
        int below = 0;
        for (Local local : debugInfo.locals) {
            if (local.start <= pc && pc < local.end && below++ == register) {
                return local.name;
            }
        }
        return null;
    }

    public String upvalueName(int index) {
        return debugInfo.upvalueNames.get(index);
    }

    /** About how much of the Java heap this takes, without the children. */
    public long byteSize() {
        long bytes = 200 + 12L * code.length + 8L * captures.length;
        for (Object constant : constants) {
            bytes += constant instanceof String text ? 48 + text.length() : 24;
        }
        for (Local local : debugInfo.locals) {
            bytes += 72 + local.name.length();
        }
        return bytes;
    }
}
