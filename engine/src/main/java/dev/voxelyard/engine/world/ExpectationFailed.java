package dev.voxelyard.engine.world;

/** A batch's {@link Edit.Expect} did not hold. */
public final class ExpectationFailed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ExpectationFailed(int index, Edit.Expect expect, String found) {
        super("edits[" + index + "] expects " + expect.block() + " at " + expect.pos() + ", but " + found
                + " is there");
    }
}
