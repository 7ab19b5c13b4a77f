/** Work off the main thread, and its way back. */
@NullMarked
package dev.voxelyard.client.work;

import org.jspecify.annotations.NullMarked;
