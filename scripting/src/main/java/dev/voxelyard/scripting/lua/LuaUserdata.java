package dev.voxelyard.scripting.lua;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A Java object as a Lua value; its metatable gives it behaviour. Whoever makes or grows one calls
 * {@link LuaState#charge} first.
 */
public class LuaUserdata extends HeapObject {
    private @Nullable LuaTable metatable;

    public LuaUserdata(@Nullable LuaTable metatable) {
        this.metatable = metatable;
    }

    public final @Nullable LuaTable metatable() {
        return metatable;
    }

    public final void setMetatable(@Nullable LuaTable value) {
        metatable = value;
    }

    /** About how many bytes of the Java heap this object keeps alive, without the Lua values that it holds. */
    protected long byteSize() {
        return 32;
    }

    /** Shows each Lua value that this object holds, so that it counts as live. */
    protected void visitValues(Consumer<@Nullable Object> visitor) {}

    @Override
    final long trace(HeapWalk walk) {
        walk.visit(metatable);
        visitValues(walk::visit);
        return byteSize();
    }
}
