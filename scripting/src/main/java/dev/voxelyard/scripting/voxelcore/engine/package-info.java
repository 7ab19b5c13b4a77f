/** What scripts ask of the engine around them: its version, its log, its old names, and the client that is not here. */
@NullMarked
package dev.voxelyard.scripting.voxelcore.engine;

import org.jspecify.annotations.NullMarked;
