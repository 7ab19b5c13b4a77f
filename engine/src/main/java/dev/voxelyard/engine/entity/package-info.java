/**
 * Entities: things with a place, a rigid body, sensors and a posed skeleton. An entity is a handle on an immutable
 * state, so that undoing an operation and telling watchers of it both need no copies.
 */
@NullMarked
package dev.voxelyard.engine.entity;

import org.jspecify.annotations.NullMarked;
