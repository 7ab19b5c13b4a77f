/** Turns folders and zips that nobody vouches for into immutable trees of files, within limits. */
@NullMarked
package dev.voxelyard.content.files;

import org.jspecify.annotations.NullMarked;
