package dev.voxelyard.protocol.api;

/** What a token may do. Each role may do all that those before it may. */
public enum TokenRole {
    VIEWER,
    BUILDER,
    ADMIN
}
