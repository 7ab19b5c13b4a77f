/** A world's baked models and atlas, and what follows from them: the shapes of blocks, and their icons. */
@NullMarked
package dev.voxelyard.client.assets;

import org.jspecify.annotations.NullMarked;
