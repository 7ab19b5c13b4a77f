package dev.voxelyard.content.pack;

/** A line of a file in a pack, with the same conventions as a {@link Problem}. */
public record Place(String pack, String file, int line) {
    public Place atLine(int other) {
        return new Place(pack, file, other);
    }

    public Problem error(String cause) {
        return new Problem(Problem.Severity.ERROR, pack, file, line, cause);
    }

    public Problem warning(String cause) {
        return new Problem(Problem.Severity.WARNING, pack, file, line, cause);
    }
}
