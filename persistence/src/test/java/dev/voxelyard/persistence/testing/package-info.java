/** Real PostgreSQL databases for the tests of any module. */
@NullMarked
package dev.voxelyard.persistence.testing;

import org.jspecify.annotations.NullMarked;
