/**
 * Players: what is kept of them, who is present, how their moves are checked, and what their clicks do. {@link
 * dev.voxelyard.engine.player.Players} is the way in.
 */
@NullMarked
package dev.voxelyard.engine.player;

import org.jspecify.annotations.NullMarked;
