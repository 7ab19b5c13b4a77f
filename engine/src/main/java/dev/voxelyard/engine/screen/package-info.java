/** What players have on their screens: layouts in a form that knows no content format, and the inventories in them. */
@NullMarked
package dev.voxelyard.engine.screen;

import org.jspecify.annotations.NullMarked;
