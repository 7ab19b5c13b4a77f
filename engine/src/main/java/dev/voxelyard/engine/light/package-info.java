/**
 * Red, green, blue and sky light, derived from cells and kept up to date as they change. {@link
 * dev.voxelyard.engine.light.LightField} states the rules.
 */
@NullMarked
package dev.voxelyard.engine.light;

import org.jspecify.annotations.NullMarked;
