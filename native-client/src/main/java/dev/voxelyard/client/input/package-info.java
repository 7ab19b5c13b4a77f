/** The window's keys and mouse, as a queue of events. */
@NullMarked
package dev.voxelyard.client.input;

import org.jspecify.annotations.NullMarked;
