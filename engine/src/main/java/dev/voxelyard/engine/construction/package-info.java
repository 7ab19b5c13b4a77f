/** Block instances: their ids, integrity and properties, and welding, grinding and using them. */
@NullMarked
package dev.voxelyard.engine.construction;

import org.jspecify.annotations.NullMarked;
