package dev.voxelyard.engine.change;

/**
 * Names a record: a piece of a world's state that is tied to no cell, such as a rule or a file that a script wrote.
 * The engine journals and stores a record's bytes; the feature that owns its {@code kind} gives them meaning.
 */
public record RecordKey(String kind, String name) implements Comparable<RecordKey> {
    @Override
    public int compareTo(RecordKey other) {
        int byKind = kind.compareTo(other.kind);
        return byKind != 0 ? byKind : name.compareTo(other.name);
    }
}
