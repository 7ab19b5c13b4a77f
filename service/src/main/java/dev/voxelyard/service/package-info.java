/** The Voxelyard service and its command line. */
@NullMarked
package dev.voxelyard.service;

import org.jspecify.annotations.NullMarked;
