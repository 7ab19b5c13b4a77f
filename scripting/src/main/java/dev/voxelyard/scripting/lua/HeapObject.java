package dev.voxelyard.scripting.lua;

/** Something mutable that belongs to one state, and that the walk of its heap visits. */
abstract class HeapObject {
    /** The number of the last walk that reached this object. */
    int mark;
    /** What {@code tostring} shows; 0 until it is asked for. Scripts use it as a key, so no two may be the same. */
    int address;

    /** Shows the walk what this object refers to, and returns its own size in bytes. */
    abstract long trace(HeapWalk walk);
}
