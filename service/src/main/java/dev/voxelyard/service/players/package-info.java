/** The routes and socket methods of players, who may drive which, and the areas that present players keep active. */
@NullMarked
package dev.voxelyard.service.players;

import org.jspecify.annotations.NullMarked;
