package dev.voxelyard.content.bake;

import org.jspecify.annotations.Nullable;

/** Where the baker finds block textures. */
@FunctionalInterface
interface TextureSource {
    /** The PNG file of a texture, or null if no pack has it. */
    byte @Nullable [] png(String name);
}
