/** The routes and socket methods of entities, and their installation in each world. */
@NullMarked
package dev.voxelyard.service.entities;

import org.jspecify.annotations.NullMarked;
