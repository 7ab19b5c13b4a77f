/** Reads Terasology's modules: blocks, tiles, shapes, block sounds, and the prefabs of blocks and tools. */
@NullMarked
package dev.voxelyard.content.terasology;

import org.jspecify.annotations.NullMarked;
