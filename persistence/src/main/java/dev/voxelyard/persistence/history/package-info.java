/** The journal as history: searching it, indexing it by place in the background, and pruning it. */
@NullMarked
package dev.voxelyard.persistence.history;

import org.jspecify.annotations.NullMarked;
