package dev.voxelyard.scripting.openminer;

import dev.voxelyard.scripting.lua.LuaString;
import dev.voxelyard.scripting.lua.LuaTable;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Copies a definition's table as plain values, without its functions and whatever else JSON could not show. */
final class WrittenValues {
    private static final int MAX_DEPTH = 6;
    private static final int BYTES_PER_VALUE = 64;

    private final LongConsumer keep;

    /** {@code keep} is told of the bytes that the copy takes. */
    WrittenValues(LongConsumer keep) {
        this.keep = keep;
    }

    Map<String, Object> of(LuaTable table) {
        return Collections.unmodifiableMap(fields(table, 0));
    }

    private Map<String, Object> fields(LuaTable table, int depth) {
        Map<String, Object> fields = new TreeMap<>();
        for (LuaTable.Entry entry : table.entries()) {
            if (entry.key() instanceof LuaString key) {
                keep.accept(key.length());
                plain(entry.value(), depth + 1).ifPresent(value -> fields.put(key.toString(), value));
            }
        }
        return fields;
    }

    private Optional<Object> plain(@Nullable Object value, int depth) {
        keep.accept(BYTES_PER_VALUE);
        if (value instanceof LuaString text) {
            keep.accept(text.length());
            return Optional.of(text.toString());
        }
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            double real = number.doubleValue();
            return real == (double) number.longValue() ? Optional.of(number.longValue()) : Optional.of(real);
        }
        if (value instanceof LuaTable table && depth < MAX_DEPTH) {
            return Optional.of(
                    table.length() == 0
                            ? fields(table, depth)
                            : IntStream.rangeClosed(1, table.length())
                                    .boxed()
                                    .flatMap(index -> plain(table.get(index.intValue()), depth + 1).stream())
                                    .toList());
        }
        return value instanceof Boolean ? Optional.of(value) : Optional.empty();
    }
}
