/** Finds the sound files of packs, checks them, and measures how long they last. */
@NullMarked
package dev.voxelyard.content.sound;

import org.jspecify.annotations.NullMarked;
