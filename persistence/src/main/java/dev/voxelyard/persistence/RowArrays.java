package dev.voxelyard.persistence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows gathered as one array for each column, which a statement turns back into rows with {@code unnest}. */
public final class RowArrays {
    private final Class<?>[] types;
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    /** Takes the Java type of each column. */
    public RowArrays(Class<?>... types) {
        this.types = types.clone();
    }

    public void add(@Nullable Object... row) {
        rows.add(row);
    }

    /** The parameters of a statement: the given ones, then the columns. */
    public Object[] parameters(Object... leading) {
        Object[] parameters = Arrays.copyOf(leading, leading.length + types.length);
        for (int column = 0; column < types.length; column++) {
            @Nullable Object[] values = (Object[]) java.lang.reflect.Array.newInstance(types[column], rows.size());
            for (int row = 0; row < values.length; row++) {
                values[row] = rows.get(row)[column];
            }
            parameters[leading.length + column] = values;
        }
        return parameters;
    }
}
