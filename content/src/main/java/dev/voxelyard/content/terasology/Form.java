package dev.voxelyard.content.terasology;

import dev.voxelyard.engine.block.RotationProfile;
import dev.voxelyard.engine.space.Direction;

/**
 * One block type of a family.
 *
 * @param suffix what follows the family's name; empty for the family's own block
 * @param supportSide its own side that rests on or hangs from a neighbour
 * @param ownItem false if breaking it gives the family's item
 */
record Form(
        String suffix,
        Attributes attributes,
        BlockShape shape,
        RotationProfile rotation,
        Direction supportSide,
        boolean ownItem) {}
