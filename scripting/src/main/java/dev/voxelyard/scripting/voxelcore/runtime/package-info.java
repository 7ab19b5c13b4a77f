/** What every library builds on: the extension hooks, guarded handlers, the event bus, pack environments and the log. */
@NullMarked
package dev.voxelyard.scripting.voxelcore.runtime;

import org.jspecify.annotations.NullMarked;
