/** The stored forms of values. Released forms never change: a new one gets a new version or tag. */
@NullMarked
package dev.voxelyard.persistence.format;

import org.jspecify.annotations.NullMarked;
