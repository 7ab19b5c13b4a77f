package dev.voxelyard.client.render;

import dev.voxelyard.engine.collision.Box;

/** An entity's hitbox, where the last frame showed it. */
public record Body(long id, String type, Box box) {}
