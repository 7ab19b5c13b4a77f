/** Access to PostgreSQL, and the stores that belong to the server as a whole: tokens, receipts, packs and facts. */
@NullMarked
package dev.voxelyard.persistence;

import org.jspecify.annotations.NullMarked;
