/** The user's body: how it walks, swims, climbs and flies, and how the server hears of that. */
@NullMarked
package dev.voxelyard.client.walk;

import org.jspecify.annotations.NullMarked;
