/** What all pack formats share: a pack, its dependencies and problems, and the contract of a format's reader. */
@NullMarked
package dev.voxelyard.content.pack;

import org.jspecify.annotations.NullMarked;
