/**
 * Synthesises the bundled packs' sounds from damped tones and filtered noise. It uses seeded chance and {@link
 * StrictMath} only, so every machine makes the same bytes.
 */
@NullMarked
package dev.voxelyard.artwork.sound;

import org.jspecify.annotations.NullMarked;
