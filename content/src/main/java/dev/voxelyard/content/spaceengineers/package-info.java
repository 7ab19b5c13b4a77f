/** Reads Space Engineers' block catalogue, as its JSON-RPC plug-in gives it, into constructed blocks. */
@NullMarked
package dev.voxelyard.content.spaceengineers;

import org.jspecify.annotations.NullMarked;
