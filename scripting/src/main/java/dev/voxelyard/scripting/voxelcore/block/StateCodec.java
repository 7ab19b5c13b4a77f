package dev.voxelyard.scripting.voxelcore.block;

import dev.voxelyard.engine.block.BlockTable;
import dev.voxelyard.engine.block.Cell;
import dev.voxelyard.scripting.lua.LuaCall;
import dev.voxelyard.scripting.lua.LuaTable;
import dev.voxelyard.scripting.voxelcore.runtime.Args;

/**
 * Takes states apart and puts them together. A rotation has VoxelCore's three bits, and five in a world that has a
 * block with more than eight orientations.
 */
final class StateCodec {
    private final int rotationMask;

    StateCodec(BlockTable blocks) {
        boolean wide = blocks.catalog().blocks().stream()
                .anyMatch(block -> block.shape().rotation().count() > 8);
        rotationMask = wide ? 31 : 7;
    }

    int rotation(int state) {
        return Cell.rotation(state) & rotationMask;
    }

    void compose(LuaCall call) {
        if (!(call.value(1) instanceof LuaTable parts) || parts.length() < 3) {
            throw call.argumentError(1, "an array of rotation, segment and user bits expected");
        }
        int state = Cell.withRotation(0, part(call, parts, 1) & rotationMask);
        call.push(Cell.withUserBits(Cell.withSegment(state, part(call, parts, 2)), part(call, parts, 3)));
    }

    void decompose(LuaCall call) {
        int state = Args.integer(call, 1);
        call.push(call.state().newNumbers(rotation(state), Cell.segment(state), Cell.userBits(state)));
    }

    private static int part(LuaCall call, LuaTable parts, int index) {
        return (int) Args.truncate(Args.number(call.state(), parts.get(index)));
    }
}
