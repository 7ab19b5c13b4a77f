/** Copies of whole worlds: forks, archives, and the import of an archive or a save as a new world. */
@NullMarked
package dev.voxelyard.service.archives;

import org.jspecify.annotations.NullMarked;
