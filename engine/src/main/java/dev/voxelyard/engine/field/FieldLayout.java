package dev.voxelyard.engine.field;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where each of a block's fields lies in its bytes: unpadded, the largest field first, then by name. */
public final class FieldLayout {
    public static final int MAX_BYTES = 240;
    public static final FieldLayout EMPTY = new FieldLayout(List.of());

    private final List<Field> fields;
    private final Map<String, Integer> indices = new HashMap<>();
    private final int[] offsets;
    private final int bytes;

    /**
     * Lays out fields given in any order.
     *
     * @throws IllegalArgumentException if they take more than {@link #MAX_BYTES}, or two share a name
     */
    public FieldLayout(Collection<Field> declared) {
        fields = declared.stream()
                .sorted(Comparator.comparingInt(Field::bytes).reversed().thenComparing(Field::name))
                .toList();
        offsets = new int[fields.size()];
        int offset = 0;
        for (int i = 0; i < offsets.length; i++) {
            if (indices.put(fields.get(i).name(), i) != null) {
                throw new IllegalArgumentException(
                        "Two fields are named '" + fields.get(i).name() + "'");
            }
            offsets[i] = offset;
            offset += fields.get(i).bytes();
        }
        if (offset > MAX_BYTES) {
            throw new IllegalArgumentException("The fields take " + offset + " bytes; a block has " + MAX_BYTES);
        }
        bytes = offset;
    }

    /** The fields, in layout order. */
    public List<Field> fields() {
        return fields;
    }

    public @Nullable Field find(String name) {
        Integer index = indices.get(name);
        return index == null ? null : fields.get(index);
    }

    public int bytes() {
        return bytes;
    }

    public boolean isEmpty() {
        return fields.isEmpty();
    }

    int offset(Field field, int element) {
        int index = Objects.requireNonNull(indices.get(field.name()), "The field is of another layout");
        return offsets[index] + Objects.checkIndex(element, field.length()) * field.type().bytes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof FieldLayout layout && fields.equals(layout.fields));
    }

    @Override
    public int hashCode() {
        return fields.hashCode();
    }

    @Override
    public String toString() {
        return fields.toString();
    }
}
