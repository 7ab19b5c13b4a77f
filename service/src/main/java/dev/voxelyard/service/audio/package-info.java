/** Hosts each world's speakers: their routes, the sound files, and the notifications to those in range. */
@NullMarked
package dev.voxelyard.service.audio;

import org.jspecify.annotations.NullMarked;
