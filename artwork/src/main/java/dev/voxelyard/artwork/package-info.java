/** The program that makes the bundled packs' assets. Its output is committed under {@code packs/}. */
@NullMarked
package dev.voxelyard.artwork;

import org.jspecify.annotations.NullMarked;
