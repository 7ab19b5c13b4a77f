package dev.voxelyard.protocol.api;

/** A file format that a box can be exported in. */
public enum ExportType {
    /** MagicaVoxel. */
    VOX,
    /** A Sponge schematic. */
    SCHEM,
    /** Binary glTF, with textures. */
    GLB
}
