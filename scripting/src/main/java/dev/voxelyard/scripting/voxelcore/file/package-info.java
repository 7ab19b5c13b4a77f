/** The files that scripts see: their packs', which they can read, and their world's, which are records. */
@NullMarked
package dev.voxelyard.scripting.voxelcore.file;

import org.jspecify.annotations.NullMarked;
