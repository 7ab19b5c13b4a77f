/** A world's speakers and their clocks. The engine knows what plays and how far it has got; clients make the sound. */
@NullMarked
package dev.voxelyard.engine.audio;

import org.jspecify.annotations.NullMarked;
