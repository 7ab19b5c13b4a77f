/**
 * The write path. Each open world has one writer, which runs operations in turn and seals each into a change set; an
 * outbox commits those in groups, and only then lets replies and watchers go on.
 */
@NullMarked
package dev.voxelyard.service.host;

import org.jspecify.annotations.NullMarked;
