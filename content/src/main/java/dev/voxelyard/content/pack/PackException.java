package dev.voxelyard.content.pack;

/** A pack, or one file of it, cannot be used. */
public final class PackException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public PackException(Place place, String cause) {
        super(place.error(cause).describe());
        this.problem = place.error(cause);
    }

    public Problem problem() {
        return problem;
    }
}
