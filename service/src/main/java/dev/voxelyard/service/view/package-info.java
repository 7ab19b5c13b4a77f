/**
 * The server's side of the view stream. Each watched world has a scene: a lit mirror of its committed cells, on an
 * executor of its own, so that neither light, encoding nor a slow reader takes any of the world's time.
 */
@NullMarked
package dev.voxelyard.service.view;

import org.jspecify.annotations.NullMarked;
