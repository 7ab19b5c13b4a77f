/** The service's packs: bundled, from the packs folder and uploaded, all stored by hash; and the check-pack command. */
@NullMarked
package dev.voxelyard.service.packs;

import org.jspecify.annotations.NullMarked;
