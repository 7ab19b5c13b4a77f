/** The native client's command line. */
@NullMarked
package dev.voxelyard.client;

import org.jspecify.annotations.NullMarked;
