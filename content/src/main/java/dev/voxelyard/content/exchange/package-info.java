/** What the exchange formats share: the file that comes in, the cells that it holds, and the box that goes out. */
@NullMarked
package dev.voxelyard.content.exchange;

import org.jspecify.annotations.NullMarked;
