package dev.voxelyard.engine.block;

/** The sounds that blocks of one material make, by name; an empty name is silent. */
public record Material(
        String name, String stepSound, String placeSound, String breakSound, String hitSound, double soundAbsorption) {}
