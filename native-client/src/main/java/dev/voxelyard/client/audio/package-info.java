/** Plays a world's speakers through OpenAL, or stays silent where there is no device. */
@NullMarked
package dev.voxelyard.client.audio;

import org.jspecify.annotations.NullMarked;
