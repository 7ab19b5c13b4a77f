package dev.voxelyard.service.blocks;

import org.jspecify.annotations.Nullable;

/** A block and its state as a request gives them: the rotation, user bits and variant go over the state in turn. */
interface BlockSpec {
    String block();

    default @Nullable Integer state() {
        return null;
    }

    default @Nullable Integer rotation() {
        return null;
    }

    default @Nullable Integer userBits() {
        return null;
    }

    default @Nullable Integer variant() {
        return null;
    }
}
