package dev.voxelyard.engine.terrain;

/** A pack's generator cannot make a column. The message may hold a pack's own text. */
public final class GeneratorFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public GeneratorFailure(String generator, String cause) {
        super("The generator '" + generator + "' fails: " + cause);
    }
}
