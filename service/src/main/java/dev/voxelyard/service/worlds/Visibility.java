package dev.voxelyard.service.worlds;

/** Who may view a world: anyone, or only those with a role on it. */
public enum Visibility {
    PUBLIC,
    PRIVATE
}
