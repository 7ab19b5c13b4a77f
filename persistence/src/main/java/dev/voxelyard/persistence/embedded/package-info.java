/** The PostgreSQL server that runs in the data folder when no database is configured. */
@NullMarked
package dev.voxelyard.persistence.embedded;

import org.jspecify.annotations.NullMarked;
