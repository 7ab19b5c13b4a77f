/** Runs the service inside a test's JVM, on real PostgreSQL and a real port, and talks to it as a client would. */
@NullMarked
package dev.voxelyard.service.testing;

import org.jspecify.annotations.NullMarked;
